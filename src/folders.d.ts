/** A folder of the checkout, inlined when bundling: each file's text by its relative path. */
declare module "folder:*" {
  const files: Readonly<Record<string, string>>;
  export default files;
}
