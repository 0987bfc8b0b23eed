import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import sirv from "sirv";
import { InputError } from "../model/errors";

/** Serves a folder to this computer alone, and gives its address. sirv lists the files once and serves no others. */
export function serve(folder: string, port: number): Promise<string> {
  const files = sirv(folder, { etag: true, setHeaders: (response) => response.setHeader("Cache-Control", "no-cache") });
  const server = createServer(files);
  return new Promise((resolve, reject) => {
    server.once("error", (error: NodeJS.ErrnoException) => {
      const cause = error.code === "EADDRINUSE" ? "is in use" : `cannot be opened (${error.code})`;
      reject(new InputError(`Port ${port} ${cause}. Choose another with --port.`));
    });
    server.listen(port, "127.0.0.1", () => resolve(`http://127.0.0.1:${(server.address() as AddressInfo).port}/`));
  });
}
