/** The module at that path of the checkout, bundled with all it imports into the text of a script. */
declare module "worker:*" {
  const source: string;
  export default source;
}

declare module "*.css" {
  const text: string;
  export default text;
}
