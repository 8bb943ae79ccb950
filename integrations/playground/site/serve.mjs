// node serve.mjs FOLDER PORT
import { serve } from "./server.mjs";

const [folder, port] = process.argv.slice(2);
try {
  const { url } = await serve(folder, Number(port));
  console.log(`The playground is at ${url} until you press Ctrl+C.`);
} catch (error) {
  console.error(`Cannot serve on port ${port}: ${/** @type {Error} */ (error).message}`);
  process.exitCode = 1;
}
