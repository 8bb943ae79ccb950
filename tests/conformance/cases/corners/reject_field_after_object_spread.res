type named = {"name": string}
type props = {
  ...named,
  label: string,
}
