import { codeOf, type Finding, fault, remark, sound } from '../adapters/finding.ts';
import { within } from '../src/delivery/deadline.ts';
import { CALL_TIMEOUT_MS } from '../src/delivery/lease.ts';

function failure(error: unknown): Finding {
  const code = codeOf(error);
  if (/^E(NO)?AUTH$/.test(code)) {
    return fault(
      'The mail server refused the login.',
      'Check the user and password in SMTP_URL. Write @ in either as %40, : as %3A and / as %2F.',
    );
  }
  if (code === 'ETLS' || /certificate|ssl|tls/i.test(String(error))) {
    return fault(
      'No secure connection to the mail server could be made.',
      'Use smtps:// with port 465 and smtp:// with 587. For a certificate of your own, set NODE_EXTRA_CA_CERTS.',
    );
  }
  return fault(`The mail server could not be reached (${code}).`, 'Check the host and port in SMTP_URL.');
}

/** Connects and logs in. It sends nothing. */
export async function checkMail(smtpUrl: string | undefined): Promise<Finding[]> {
  if (!smtpUrl) return [remark('SMTP_URL is not set, so no mail is sent.')];
  const { createTransport } = await import('nodemailer');
  try {
    await within(CALL_TIMEOUT_MS, createTransport(smtpUrl).verify());
    return [sound('The mail server accepts SMTP_URL.')];
  } catch (error) {
    return [failure(error)];
  }
}
