const IMAGE = /^!\[[^\]]*\]\([^)]*\)\n+/gm;
const RELATIVE_LINK = /\[([^\]]*)\]\((?!https:)([^)#]*)[^)]*\)/g;

/** VS Code's details page loads only https addresses, so the pictures are left out, and a link names its packaged file. */
export function packagedReadme(readme: string): string {
  return readme.replace(IMAGE, '').replace(RELATIVE_LINK, '$1: `$2`');
}
