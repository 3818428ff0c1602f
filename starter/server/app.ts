import { errorHandler } from '@lakeauth/adapters/hono';
import { Hono } from 'hono';
import { secureHeaders } from 'hono/secure-headers';
import { auth } from './auth';
import { sameOrigin } from './same-origin';

/** What a feature's routes.ts exports. */
interface Feature {
  routes: Hono;
  close?: () => Promise<void>;
}

const features = Object.values(import.meta.glob<Feature>('../features/*/routes.ts', { eager: true }));

export const app = new Hono()
  .onError(errorHandler())
  .use(secureHeaders(), sameOrigin)
  .use('/api/*', async (c, next) => {
    await next();
    // Every reply is one user's, so no cache may keep it.
    c.header('cache-control', 'no-store');
  })
  .get('/api/me', (c) => {
    // These come from request headers. They suit a greeting, and must never decide what someone may see.
    const { name, email } = auth(c).identity;
    return c.json({ name, email });
  });

for (const { routes } of features) app.route('/', routes);

/** Each cancels one feature's running statements, and closes its connections. */
export const closers = features.flatMap((feature) => feature.close ?? []);

export const close = () => Promise.all(closers.map((each) => each()));
