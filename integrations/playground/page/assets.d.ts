// Files that the bundler turns into modules.
declare module "*.res" {
  const text: string;
  export default text;
}
