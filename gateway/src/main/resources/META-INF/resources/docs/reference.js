/* global SwaggerUIBundle */

/**
 * Keeps "Try it out" on the origin that served this page, which may differ from the public URL
 * (a port forward, or 127.0.0.1 for localhost).
 *
 * @template {{url: string}} Request
 * @param {Request} request
 * @returns {Request}
 */
function toThisOrigin(request) {
  const { pathname, search } = new URL(request.url, location.origin);
  request.url = location.origin + pathname + search;
  return request;
}

SwaggerUIBundle({
  url: "/openapi.json",
  dom_id: "#reference",
  deepLinking: true,
  displayRequestDuration: true,
  defaultModelsExpandDepth: 0,
  validatorUrl: null,
  requestInterceptor: toThisOrigin,
});
