// A Bolt app that only acknowledges.
import { App } from '@slack/bolt';

const { SLACK_SIGNING_SECRET: signingSecret, HOST: host } = process.env;
const app = new App({ signingSecret, authorize: async () => ({}), ignoreSelf: false, convoStore: false });
app.command('/desk', ({ ack }) => ack());
const server = await app.start({ host, port: 0 });
console.error(JSON.stringify({ msg: 'The baseline is ready', port: server.address().port }));
