// The build and the tests both import a Markdown file as its text.
declare module '*.md' {
  const text: string;
  export default text;
}
