import { LoopbackServer } from '../loopback.ts';

const MEGABYTE = 1024 * 1024;
export const GIST_TOKEN = 'a-token-for-gists';

/**
 * The gists of GitHub's REST API. As documented, the API gives at most one megabyte of a file, and
 * its raw address at most ten.
 */
export class GistServer extends LoopbackServer {
  gists = new Map();
  /** Where raw addresses point, if not here. */
  rawOrigin;
  #made = 0;

  add(description, files = {}) {
    const gist = { id: `a${++this.#made}`, description, files };
    this.gists.set(gist.id, gist);
    return gist;
  }

  answer({ name, url, headers, body }) {
    const [, method, area, id, fileName] = name.match(/^(\w+) \/(\w+)(?:\/(\w+))?(?:\/(.+))?$/) ?? [];
    const gist = this.gists.get(id);
    if (id && !gist) return { status: 404, body: { message: 'Not Found' } };
    if (area === 'raw') {
      if (headers.authorization) this.violate('a token was sent to a raw address');
      return { body: Buffer.from(gist.files[fileName].content.slice(0, 10 * MEGABYTE)) };
    }
    if (!headers['user-agent']) return { status: 403, body: { message: 'A User-Agent header is required' } };
    if (headers.authorization !== `Bearer ${GIST_TOKEN}`) return { status: 401, body: { message: 'Bad credentials' } };

    if (method === 'POST') {
      if (body.public) this.violate('a public gist was made');
      if (!Object.keys(body.files ?? {}).length) return { status: 422, body: { message: 'Validation Failed' } };
      return { status: 201, body: this.#show(this.add(body.description, body.files)) };
    }
    if (method === 'DELETE') return { status: this.gists.delete(id) ? 204 : 404 };
    if (method === 'PATCH') Object.assign(gist, body, { files: { ...gist.files, ...body.files } });
    if (gist) return { body: this.#show(gist) };

    const size = Math.min(Number(url.searchParams.get('per_page') ?? 30), 100);
    const first = (Number(url.searchParams.get('page') ?? 1) - 1) * size;
    const page = [...this.gists.values()].reverse().slice(first, first + size);
    return { body: page.map((each) => this.#show(each, { hasContent: false })) };
  }

  #show({ id, description, files }, { hasContent = true } = {}) {
    const shown = Object.entries(files).map(([filename, { content }]) => [
      filename,
      {
        filename,
        size: content.length,
        raw_url: `${this.rawOrigin ?? this.url}/raw/${id}/${filename}`,
        ...(hasContent && { truncated: content.length > MEGABYTE, content: content.slice(0, MEGABYTE) }),
      },
    ]);
    return { id, description, public: false, truncated: false, files: Object.fromEntries(shown) };
  }
}
