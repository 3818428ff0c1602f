/// <reference types="vitest/config" />
import { getRequestListener } from '@hono/node-server';
import react from '@vitejs/plugin-react';
import { defineConfig, type Plugin } from 'vite';

type Close = () => Promise<void>;

/** Serves /api from inside Vite, which loads the server's code again when you save it. */
const api: Plugin = {
  name: 'api',
  configureServer(vite) {
    let inUse: Close[] = [];
    /** A feature that is loaded again opens new connections, so those of its old copy are closed. */
    const keepOnly = (closers: Close[]) => {
      for (const close of inUse) if (!closers.includes(close)) void close();
      inUse = closers;
    };
    vite.httpServer?.once('close', () => keepOnly([]));
    vite.middlewares.use((request, response, next) => {
      if (!request.url?.startsWith('/api/')) return next();
      vite
        .ssrLoadModule('/server/app.ts')
        .then(({ app, closers }) => {
          keepOnly(closers);
          return getRequestListener(app.fetch)(request, response);
        })
        .catch(next);
    });
  },
};

export default defineConfig(({ command }) => {
  // `lakeauth dev` passes on app.yaml's NODE_ENV, which would switch hot reload off.
  if (command === 'serve' && process.env.NODE_ENV === 'production') process.env.NODE_ENV = 'development';
  return {
    plugins: [react(), api],
    server: { host: '127.0.0.1', port: Number(process.env.DATABRICKS_APP_PORT ?? 8000), strictPort: true },
    // Vite's own address signs nobody in, so only the one that `lakeauth dev` prints is shown.
    logLevel: command === 'serve' ? 'warn' : 'info',
    clearScreen: false,
    test: { testTimeout: 60_000, hookTimeout: 60_000, silent: 'passed-only' },
  };
});
