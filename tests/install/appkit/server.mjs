// An app on Databricks' own framework. It knows nothing of lakeauth.
import { analytics, createApp, files, genie, lakebase, server, serving } from '@databricks/appkit';

await createApp({
  disableInternalTelemetry: true,
  plugins: [
    server(),
    analytics(),
    files({ auth: 'on-behalf-of-user', volumes: { files: { policy: files.policy.allowAll() } } }),
    genie(),
    serving(),
    lakebase(),
  ],
  onPluginsReady(appkit) {
    const todos = (databaseFor) => (request, response, next) =>
      databaseFor(request)
        .query('SELECT title FROM todos ORDER BY title')
        .then(({ rows }) => response.json(rows.map(({ title }) => title)), next);
    const asUser = (request) => appkit.lakebase.asUser(request);
    const asApp = () => appkit.lakebase;
    appkit.server.extend((app) => app.get('/api/todos/mine', todos(asUser)).get('/api/todos/all', todos(asApp)));
  },
});
