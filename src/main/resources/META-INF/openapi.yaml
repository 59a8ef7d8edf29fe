# Merged with what Quarkus reads from the resources, and completed by colophon.rest.ApiDocument.
openapi: 3.1.0
info:
  title: Colophon
  version: "1"
  description: Reads the catalogue and imports files. Everything else is at /graphql.
security:
  - {}
  - bearer: []
paths:
  /api/imports:
    post:
      operationId: startImport
      summary: Import a file of books
      tags: [Imports]
      requestBody:
        required: true
        content:
          text/csv:
            schema: {type: string}
          multipart/form-data:
            schema:
              type: object
              properties:
                file: {type: string, format: binary}
      responses:
        "200":
          description: With wait=true, the import after its end.
          content:
            application/json:
              schema: {$ref: "#/components/schemas/Report"}
        "202":
          description: The import has started. Location is its address.
          content:
            application/json:
              schema: {$ref: "#/components/schemas/Report"}
  /api/imports/{id}:
    get:
      operationId: getImport
      summary: An import, with a page of its problems
      tags: [Imports]
components:
  securitySchemes:
    bearer:
      type: http
      scheme: bearer
      description: A token from the mutation login or createApiToken, or from the OIDC provider.
  headers:
    Link:
      description: The addresses of the pages "next" and "prev", where they exist (RFC 8288).
      schema: {type: string}
  responses:
    Problem:
      description: A refusal or failure (RFC 9457). A 429 has Retry-After.
      content:
        application/problem+json:
          schema:
            type: object
            required: [title, status, detail]
            properties:
              title: {type: string}
              status: {type: integer}
              detail: {type: string}
