import { once } from 'node:events';

/** Moves the runner's server to loopback: for a local host name it listens on every interface. */
export const loopbackPlugin = () => ({
  name: 'loopback',
  async serverStart({ server, config }) {
    await once(server.close(), 'close');
    await once(server.listen(config.port, config.hostname), 'listening');
  },
});
