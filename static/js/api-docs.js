const panel = document.getElementById("api-docs");

window.SwaggerUIBundle({
  domNode: panel,
  url: panel.dataset.schema,
  validatorUrl: null,
  defaultModelsExpandDepth: 0,
  requestInterceptor(request) {
    request.headers["X-CSRFToken"] = panel.dataset.csrfToken;
    return request;
  },
});
