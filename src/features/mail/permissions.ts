import { permission } from '../../engine/access/permission.ts';

export const mailSend = permission('mail.send', 'Send mail in the office’s name', ['hr', 'recruiter']);
