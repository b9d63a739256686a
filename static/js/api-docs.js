const panel = document.getElementById("api-docs");

window.SwaggerUIBundle({
  domNode: panel,
  url: panel.dataset.schema,
  // A long list is drawn only as it is scrolled, so the browser cannot search it.
  filter: true,
  validatorUrl: null,
  defaultModelsExpandDepth: 0,
  requestInterceptor(request) {
    request.headers["X-CSRFToken"] = panel.dataset.csrfToken;
    return request;
  },
});
