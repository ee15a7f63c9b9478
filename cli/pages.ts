import type { Engine } from '../src/engine/engine.ts';
import { answerPlainly, type Routes } from './http.ts';

/** A page may hold users' text and its address a secret: it runs no script, and is neither kept nor passed on. */
const HEADERS = {
  'content-security-policy': "default-src 'none'; style-src 'unsafe-inline'; frame-ancestors 'none'",
  'x-content-type-options': 'nosniff',
  'referrer-policy': 'no-referrer',
  'cache-control': 'no-store',
};

/** Routes for the pages that features serve. */
export function pageRoutes(engine: Engine): Routes {
  const routes: Routes = {};
  for (const { folder, serve } of engine.registry.features.flatMap((feature) => feature.pages ?? [])) {
    routes[`GET /${folder}/*`] = async (request, response) => {
      const path = (request.url ?? '').split('?')[0]?.slice(folder.length + 2) ?? '';
      const page = await serve(path, engine);
      if (!page) return answerPlainly(response, 404, 'Not found\n');
      return response.writeHead(200, { ...HEADERS, 'content-type': page.mediaType }).end(page.body);
    };
  }
  return routes;
}
