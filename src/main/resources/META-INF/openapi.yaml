# Merged with what Quarkus reads from the resources, and completed by colophon.rest.ApiDocument.
openapi: 3.1.0
info:
  title: Colophon
  version: "1"
  description: Reads the catalogue, imports files and stores covers. Everything else is at /graphql.
security:
  - {}
  - bearer: []
paths:
  /api/books/{id}/cover:
    parameters:
      - {name: id, in: path, required: true, schema: {type: string}, description: The book's id.}
    put:
      operationId: setCover
      summary: Upload a book's cover
      tags: [Books]
      requestBody:
        required: true
        description: A JPEG, PNG or WebP of up to 5 MiB, or a form that adds a small version of up to 1 MiB.
        content:
          image/*:
            schema: {type: string, format: binary}
          multipart/form-data:
            schema:
              type: object
              required: [large]
              properties:
                large: {type: string, format: binary}
                small: {type: string, format: binary}
    delete:
      operationId: removeCover
      summary: Remove a book's uploaded cover
      tags: [Books]
  /api/imports:
    post:
      operationId: startImport
      summary: Import a file of books
      tags: [Imports]
      parameters:
        - {name: wait, in: query, schema: {type: boolean}, description: Answer when the import has ended.}
        - {name: dryRun, in: query, schema: {type: boolean}, description: Report and store nothing.}
        - {name: reviews, in: query, schema: {type: string, enum: [mine]}, description: Take ratings and reviews as the caller's.}
        - {name: library, in: query, schema: {type: string, enum: [mine]}, description: Put the books into the caller's library. A reader must give it.}
        - {name: encoding, in: query, schema: {type: string}, description: A character set such as windows-1252.}
        - {name: separator, in: query, schema: {type: string}, description: "One character, or tab, comma, semicolon or pipe."}
        - {name: dateOrder, in: query, schema: {type: string, enum: [dmy, mdy, ymd]}, description: How to read 01/02/03.}
        - {name: currency, in: query, schema: {type: string}, description: The currency of prices that name none.}
        - {name: column, in: query, schema: {type: array, items: {type: string}}, description: "Header:field, or Header:ignore. A number in place of the header counts columns from 1."}
        - {name: otherColumns, in: query, schema: {type: string, enum: [keep]}, description: Store every unused column as an attribute.}
        - {name: fileName, in: query, schema: {type: string}, description: The name under which the job lists the file.}
        - {name: sheet, in: query, schema: {type: string}, description: "The name of the sheet to read, or all."}
        - {name: header, in: query, schema: {type: string, enum: [none]}, description: The first row is already a book.}
        - {name: mode, in: query, schema: {type: string, enum: [update, create]}, description: "Only change known books, or only add new ones."}
        - {name: stock, in: query, schema: {type: string, enum: [add, count]}, description: "The file is a delivery, or a stocktake."}
        - {name: copies, in: query, schema: {type: string, enum: [keep]}, description: "Each row of a table, and each item of a MARC record, is a physical copy."}
        - {name: nonBooks, in: query, schema: {type: string, enum: [keep]}, description: "Also import films, maps, merchandise and the like."}
        - {name: again, in: query, schema: {type: boolean}, description: Book a delivery although the same file has been booked before.}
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
  /api/export:
    get:
      operationId: exportBooks
      summary: The books as one file, from one snapshot
      tags: [Imports]
      parameters:
        - {name: format, in: query, schema: {type: string, enum: [csv, jsonl, xlsx, goodreads], default: csv}, description: "With library=mine, csv or goodreads."}
        - {name: editable, in: query, schema: {type: boolean}, description: "Add a column with which an import applies only the cells that were edited."}
        - {name: library, in: query, schema: {type: string, enum: [mine]}, description: "The caller's own library and reviews, as CSV and without filters."}
  /api/borrowers:
    get:
      operationId: exportBorrowers
      summary: All borrowers as CSV
      tags: [Imports]
    post:
      operationId: importBorrowers
      summary: Adds and updates borrowers from a table
      tags: [Imports]
      parameters:
        - {name: dryRun, in: query, schema: {type: boolean}, description: Only report what it would do.}
      requestBody:
        required: true
        content:
          application/octet-stream:
            schema: {type: string, format: binary}
  /api/export/movements:
    get:
      operationId: exportMovements
      summary: The ledger as CSV, oldest first
      tags: [Imports]
      parameters:
        - {name: from, in: query, schema: {type: string, format: date-time}, description: Only movements at this time or later.}
        - {name: to, in: query, schema: {type: string, format: date-time}, description: Only movements before this time.}
        - {name: kind, in: query, schema: {type: string, enum: [SALE, RETURN, DELIVERY, COUNT, CORRECTION]}}
        - {name: bookId, in: query, schema: {type: string}}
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
