declare function SwaggerUIBundle(options: object): unknown;
