// A client that does far less for a request than any server, so that the server sets the pace.
import { connect } from "node:net";

export const CONNECTIONS = 8;

const PATIENCE_MS = 30_000;

/** Posts `text` over kept-alive connections for about `milliseconds`. */
export async function requestsPerSecond(port, text, milliseconds) {
  const request = Buffer.from(
    "POST / HTTP/1.1\r\nHost: 127.0.0.1\r\nContent-Type: application/json\r\n" +
      `Content-Length: ${Buffer.byteLength(text)}\r\n\r\n${text}`,
  );
  const start = performance.now();
  const counts = await Promise.all(
    Array.from({ length: CONNECTIONS }, () => postUntil(start + milliseconds, port, request)),
  );
  return (1000 * counts.reduce((sum, count) => sum + count)) / (performance.now() - start);
}

/** Sends the next request once a response is complete. Gives the number of responses. */
function postUntil(deadline, port, request) {
  return new Promise((resolve, reject) => {
    const socket = connect({ host: "127.0.0.1", port, noDelay: true });
    const fail = (message) => socket.destroy(new Error(message));
    let [count, head, awaitedBytes] = [0, "", 0];

    socket.setTimeout(PATIENCE_MS, () => fail("The server does not answer."));
    socket.on("error", reject).on("end", () => fail("The server has closed the connection."));
    socket.on("data", (chunk) => {
      if (awaitedBytes === 0) {
        const known = head.length;
        head += chunk.toString("latin1", 0, 1024);
        const end = head.indexOf("\r\n\r\n");
        if (end < 0) return;
        if (!head.startsWith("HTTP/1.1 201")) return fail(head.slice(0, end));
        awaitedBytes = end + 4 - known + Number(/content-length: (\d+)/i.exec(head)[1]);
        head = "";
      }
      awaitedBytes -= chunk.length;
      if (awaitedBytes > 0) return;
      count++;
      if (performance.now() < deadline) return socket.write(request);
      socket.destroy();
      resolve(count);
    });
    socket.write(request);
  });
}
