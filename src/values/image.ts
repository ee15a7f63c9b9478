const SIGNATURES: Record<string, RegExp> = {
  'image/png': /^89504e470d0a1a0a/,
  'image/jpeg': /^ffd8ff/,
  'image/gif': /^474946383[79]61/,
  'image/webp': /^52494646.{8}57454250/,
};

/** The media type of a picture that both platforms can show, told from its content and never its name. */
export function imageTypeOf(content: Buffer): string | undefined {
  const opening = content.toString('hex', 0, 12);
  return Object.keys(SIGNATURES).find((type) => SIGNATURES[type]?.test(opening));
}
