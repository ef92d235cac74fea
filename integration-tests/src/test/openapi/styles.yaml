openapi: 3.0.3
info:
  title: Every parameter style
  version: "1"
paths:
  /styles/form:
    get:
      operationId: form
      parameters:
        - {name: ids, in: query, schema: {$ref: "#/components/schemas/Numbers"}}
        - {name: tags, in: query, schema: {$ref: "#/components/schemas/Words"}}
        - {name: sizes, in: query, schema: {type: array, items: {$ref: "#/components/schemas/Fit"}}}
      responses: &text
        "200":
          description: What the method got
          content:
            text/plain:
              schema: {type: string}
  /styles/unexploded:
    get:
      operationId: unexploded
      parameters:
        - {name: ids, in: query, explode: false, schema: {$ref: "#/components/schemas/Numbers"}}
        - {name: tags, in: query, explode: false, schema: {$ref: "#/components/schemas/Words"}}
        - {name: sizes, in: query, explode: false, schema: {type: array, items: {$ref: "#/components/schemas/Fit"}}}
      responses: *text
  /styles/delimited:
    get:
      operationId: delimited
      parameters:
        - {name: ids, in: query, style: pipeDelimited, explode: false, schema: {$ref: "#/components/schemas/Numbers"}}
        - {name: tags, in: query, style: spaceDelimited, explode: false, schema: {$ref: "#/components/schemas/Words"}}
      responses: *text
  /styles/deep:
    get:
      operationId: deep
      parameters:
        - {name: box, in: query, style: deepObject, explode: true, schema: {$ref: "#/components/schemas/Box"}}
        - name: stock
          in: query
          style: deepObject
          explode: true
          schema: {type: object, additionalProperties: {type: integer}}
      responses: *text
  /styles/exploded:
    get:
      operationId: exploded
      parameters:
        - {name: box, in: query, style: form, explode: true, schema: {$ref: "#/components/schemas/Box"}}
      responses: *text
  /styles/content:
    get:
      operationId: content
      parameters:
        - name: box
          in: query
          content:
            application/json:
              schema: {$ref: "#/components/schemas/Box"}
      responses: *text
  /styles/values:
    get:
      operationId: values
      parameters:
        - {name: size, in: query, schema: {$ref: "#/components/schemas/Fit"}}
        - {name: day, in: query, required: true, schema: {type: string, format: date}}
        - {name: at, in: query, schema: {type: string, format: date-time}}
        - {name: page_size, in: query, schema: {type: integer, default: 20, maximum: 100}}
      responses: *text
  /styles/simple/{ids}:
    get:
      operationId: simple
      parameters:
        - {name: ids, in: path, required: true, style: simple, schema: {$ref: "#/components/schemas/Numbers"}}
        - {name: X-Ids, in: header, style: simple, schema: {$ref: "#/components/schemas/Numbers"}}
        - {name: since, in: cookie, style: form, schema: {type: string, format: date}}
      responses: *text
  /styles/label/{ids}:
    get:
      operationId: label
      parameters:
        - {name: ids, in: path, required: true, style: label, schema: {$ref: "#/components/schemas/Numbers"}}
      responses: *text
  /styles/matrix/{ids}:
    get:
      operationId: matrix
      parameters:
        - {name: ids, in: path, required: true, style: matrix, schema: {$ref: "#/components/schemas/Numbers"}}
      responses: *text
  /styles/body:
    post:
      operationId: body
      requestBody:
        content:
          application/x-www-form-urlencoded:
            schema:
              type: object
              properties:
                ids: {$ref: "#/components/schemas/Numbers"}
                day: {type: string, format: date}
                box: {$ref: "#/components/schemas/Box"}
            encoding:
              box: {style: deepObject, explode: true}
      responses: *text
components:
  schemas:
    Numbers: {type: array, items: {type: integer, format: int64}}
    Words: {type: array, items: {type: string}}
    Fit: {type: string, enum: [small, 2xl]}
    Box:
      type: object
      properties:
        w: {type: integer}
        max_load: {type: number}
        fit: {$ref: "#/components/schemas/Fit"}
        labels: {$ref: "#/components/schemas/Words"}
