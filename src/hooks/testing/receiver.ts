import { createHmac } from 'node:crypto';
import { once } from 'node:events';
import { createServer, type IncomingHttpHeaders, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { text as readText } from 'node:stream/consumers';

export interface Received {
  readonly id: string;
  readonly event: string;
  readonly signature: string;
  readonly headers: IncomingHttpHeaders;
  readonly text: string;
  readonly body: {
    action: string;
    type: string;
    createdAt: string;
    data: Record<string, unknown>;
    updatedFrom?: Record<string, unknown>;
    url: string;
  };
}

/** A webhook's receiver on loopback. */
export class Receiver {
  url = '';
  /** Every POST, those that it answered with an error too. */
  readonly received: Received[] = [];
  status = 200;
  allowsCors = true;
  /** Answers a POST in place of `status`. */
  answer: ((response: ServerResponse) => void) | undefined;

  readonly #server = createServer(async (request, response) => {
    const { method, headers } = request;
    const text = await readText(request).catch(() => '');
    if (this.allowsCors) {
      response.setHeader('Access-Control-Allow-Origin', '*');
      response.setHeader(
        'Access-Control-Allow-Headers',
        'Content-Type, Listsmith-Delivery, Listsmith-Event, Listsmith-Signature',
      );
      response.setHeader('Access-Control-Max-Age', '0');
    }
    if (method !== 'POST' || !text) return void response.writeHead(204).end();
    const header = (name: string) => String(headers[`listsmith-${name}`]);
    const [id, event, signature] = [header('delivery'), header('event'), header('signature')];
    this.received.push({ id, event, signature, headers, text, body: JSON.parse(text) });
    if (this.answer) this.answer(response);
    else response.writeHead(this.status).end();
  });

  async start() {
    await once(this.#server.listen(0, '127.0.0.1'), 'listening');
    this.url = `http://127.0.0.1:${(this.#server.address() as AddressInfo).port}/hook`;
    return this;
  }

  async close() {
    const closed = new Promise((resolve) => this.#server.close(resolve));
    this.#server.closeAllConnections();
    await closed;
  }

  /** Such as "create Buy milk". */
  get events() {
    return this.received.map(({ body }) => `${body.action} ${body.data.title ?? ''}`.trim());
  }

  isSignedWith({ text, signature }: Received, secret: string) {
    return createHmac('sha256', secret).update(text).digest('hex') === signature;
  }
}
