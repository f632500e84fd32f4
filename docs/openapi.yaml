openapi: 3.0.3
info:
  title: Evertill server
  version: "1"
  description: api.md explains the routes under /api, and sync-protocol.md the rest.
servers:
  - url: http://127.0.0.1:8470
paths:
  /api/state:
    get:
      operationId: state
      summary: A page of every live row
      description: Ask again with `page` set to `next` until that is null, then follow /api/changes from `cursor`.
      security: [{key: []}]
      parameters:
        - $ref: "#/components/parameters/tables"
        - $ref: "#/components/parameters/page"
        - $ref: "#/components/parameters/limit"
      responses:
        "200": {description: Done, content: {application/json: {schema: {$ref: "#/components/schemas/StateReply"}}}}
        default: {$ref: "#/components/responses/Error"}
  /api/changes:
    get:
      operationId: changes
      summary: What has changed since a cursor
      security: [{key: []}]
      parameters:
        - $ref: "#/components/parameters/cursor"
        - $ref: "#/components/parameters/mark"
        - $ref: "#/components/parameters/tables"
        - $ref: "#/components/parameters/limit"
        - $ref: "#/components/parameters/wait"
      responses:
        "200": {description: Done, content: {application/json: {schema: {$ref: "#/components/schemas/ChangesReply"}}}}
        default: {$ref: "#/components/responses/Error"}
  /api/entities/{table}/{id}:
    get:
      operationId: getEntity
      summary: One row
      security: [{key: []}]
      parameters:
        - $ref: "#/components/parameters/pathTable"
        - $ref: "#/components/parameters/pathId"
      responses:
        "200": {$ref: "#/components/responses/Row"}
        default: {$ref: "#/components/responses/Error"}
    put:
      operationId: putEntity
      summary: Make a row, or replace all of its fields
      security: [{key: []}]
      parameters:
        - $ref: "#/components/parameters/pathTable"
        - $ref: "#/components/parameters/pathId"
        - $ref: "#/components/parameters/ifMatch"
      requestBody: {required: true, content: {application/json: {schema: {$ref: "#/components/schemas/Row"}}}}
      responses:
        "200": {$ref: "#/components/responses/Row"}
        default: {$ref: "#/components/responses/Error"}
    patch:
      operationId: patchEntity
      summary: Set the fields that are given; a null clears one
      security: [{key: []}]
      parameters:
        - $ref: "#/components/parameters/pathTable"
        - $ref: "#/components/parameters/pathId"
        - $ref: "#/components/parameters/ifMatch"
      requestBody: {required: true, content: {application/json: {schema: {$ref: "#/components/schemas/Row"}}}}
      responses:
        "200": {$ref: "#/components/responses/Row"}
        default: {$ref: "#/components/responses/Error"}
    delete:
      operationId: deleteEntity
      summary: Delete a record and what it owns; the reply is empty
      security: [{key: []}]
      parameters:
        - $ref: "#/components/parameters/pathTable"
        - $ref: "#/components/parameters/pathId"
        - $ref: "#/components/parameters/ifMatch"
      responses:
        "200": {$ref: "#/components/responses/Row"}
        default: {$ref: "#/components/responses/Error"}
  /api/files:
    get:
      operationId: getFile
      summary: A photo or a delivery note, in base64
      security: [{key: []}]
      parameters:
        - $ref: "#/components/parameters/hash"
      responses:
        "200": {description: Done, content: {application/json: {schema: {$ref: "#/components/schemas/GetFileReply"}}}}
        default: {$ref: "#/components/responses/Error"}
    post:
      operationId: postFile
      summary: Store a file of at most 5 MiB, given in base64
      security: [{key: []}]
      requestBody: {required: true, content: {application/json: {schema: {$ref: "#/components/schemas/PostFileRequest"}}}}
      responses:
        "200": {description: Done, content: {application/json: {schema: {$ref: "#/components/schemas/PostFileReply"}}}}
        default: {$ref: "#/components/responses/Error"}
  /api/balances/check:
    post:
      operationId: checkBalance
      summary: What a gift card, an account or a customer's points have
      description: A key that may only read can call it. 404 for a wrong code, and 429 after 100 of those in 15 minutes.
      security: [{key: []}]
      requestBody: {required: true, content: {application/json: {schema: {$ref: "#/components/schemas/BalanceRequest"}}}}
      responses:
        "200": {description: Done, content: {application/json: {schema: {$ref: "#/components/schemas/BalanceReply"}}}}
        default: {$ref: "#/components/responses/Error"}
  /api/balances/hold:
    post:
      operationId: holdBalance
      summary: Set an amount aside, so that no till can spend it
      description: 409 if the balance is blocked, has expired or has too little.
      security: [{key: []}]
      requestBody: {required: true, content: {application/json: {schema: {$ref: "#/components/schemas/BalanceHoldRequest"}}}}
      responses:
        "200": {description: Done, content: {application/json: {schema: {$ref: "#/components/schemas/BalanceReply"}}}}
        default: {$ref: "#/components/responses/Error"}
  /api/balances/spend:
    post:
      operationId: spendHold
      summary: Take all or part of a hold off its balance, and free the rest
      security: [{key: []}]
      requestBody: {required: true, content: {application/json: {schema: {$ref: "#/components/schemas/BalanceSpendRequest"}}}}
      responses:
        "200": {description: Done, content: {application/json: {schema: {$ref: "#/components/schemas/BalanceReply"}}}}
        default: {$ref: "#/components/responses/Error"}
  /api/balances/release:
    post:
      operationId: releaseHold
      summary: Give a hold up
      description: If the hold has not arrived yet, it will be refused.
      security: [{key: []}]
      requestBody: {required: true, content: {application/json: {schema: {$ref: "#/components/schemas/BalanceReleaseRequest"}}}}
      responses:
        "200": {description: Done, content: {application/json: {schema: {$ref: "#/components/schemas/BalanceReply"}}}}
        default: {$ref: "#/components/responses/Error"}
  /api/balances/refund:
    post:
      operationId: refundHold
      summary: Give back all or part of what this key has spent
      security: [{key: []}]
      requestBody: {required: true, content: {application/json: {schema: {$ref: "#/components/schemas/BalanceRefundRequest"}}}}
      responses:
        "200": {description: Done, content: {application/json: {schema: {$ref: "#/components/schemas/BalanceReply"}}}}
        default: {$ref: "#/components/responses/Error"}
  /health:
    get:
      operationId: health
      summary: Whether the server is ready
      description: 503 if the database is out of reach or read-only, or its disk is full.
      security: []
      responses:
        "200": {description: Done, content: {application/json: {schema: {$ref: "#/components/schemas/HealthReply"}}}}
        default: {$ref: "#/components/responses/Error"}
  /devices/enrol:
    post:
      operationId: enrol
      summary: Let a till in by its one-time code
      security: []
      requestBody: {required: true, content: {application/json: {schema: {$ref: "#/components/schemas/EnrolRequest"}}}}
      responses:
        "200": {description: Done, content: {application/json: {schema: {$ref: "#/components/schemas/EnrolReply"}}}}
        default: {$ref: "#/components/responses/Error"}
  /auth/sign-in:
    post:
      operationId: signIn
      summary: Check a person's password
      security: [{till: []}]
      requestBody: {required: true, content: {application/json: {schema: {$ref: "#/components/schemas/SignInRequest"}}}}
      responses:
        "200": {description: Done, content: {application/json: {schema: {$ref: "#/components/schemas/SignInReply"}}}}
        default: {$ref: "#/components/responses/Error"}
  /sync/push:
    post:
      operationId: push
      summary: Apply outbox entries
      security: [{till: []}]
      requestBody: {required: true, content: {application/json: {schema: {$ref: "#/components/schemas/PushRequest"}}}}
      responses:
        "200": {description: Done, content: {application/json: {schema: {$ref: "#/components/schemas/PushReply"}}}}
        default: {$ref: "#/components/responses/Error"}
  /sync/pull:
    get:
      operationId: pull
      summary: Read the change log
      security: [{till: []}]
      parameters:
        - $ref: "#/components/parameters/cursor"
        - $ref: "#/components/parameters/mark"
        - $ref: "#/components/parameters/tables"
        - $ref: "#/components/parameters/limit"
        - $ref: "#/components/parameters/wait"
        - $ref: "#/components/parameters/skipOwn"
        - $ref: "#/components/parameters/schemaHash"
        - $ref: "#/components/parameters/lastSettledId"
        - $ref: "#/components/parameters/lastSettledChange"
        - $ref: "#/components/parameters/lastSeq"
      responses:
        "200": {description: Done, content: {application/json: {schema: {$ref: "#/components/schemas/PullReply"}}}}
        default: {$ref: "#/components/responses/Error"}
  /sync/ack:
    post:
      operationId: ack
      summary: Confirm a cursor
      security: [{till: []}]
      requestBody: {required: true, content: {application/json: {schema: {$ref: "#/components/schemas/AckRequest"}}}}
      responses:
        "200": {description: Done, content: {application/json: {schema: {$ref: "#/components/schemas/AckReply"}}}}
        default: {$ref: "#/components/responses/Error"}
  /sync/schema:
    get:
      operationId: schema
      summary: The tenant's tables and columns
      security: [{till: []}]
      responses:
        "200": {description: Done, content: {application/json: {schema: {$ref: "#/components/schemas/SchemaReply"}}}}
        default: {$ref: "#/components/responses/Error"}
  /balances/check:
    post:
      operationId: checkForTill
      summary: How a balance stands, with the till's unsent work
      security: [{till: []}]
      requestBody: {required: true, content: {application/json: {schema: {$ref: "#/components/schemas/TillBalanceRequest"}}}}
      responses:
        "200": {description: Done, content: {application/json: {schema: {$ref: "#/components/schemas/BalanceReply"}}}}
        default: {$ref: "#/components/responses/Error"}
  /balances/hold:
    post:
      operationId: holdForTill
      summary: Set an amount aside for a payment
      description: A refusal is a 200 whose `amount` is 0. 409 if the hold has been settled or released.
      security: [{till: []}]
      requestBody: {required: true, content: {application/json: {schema: {$ref: "#/components/schemas/TillBalanceRequest"}}}}
      responses:
        "200": {description: Done, content: {application/json: {schema: {$ref: "#/components/schemas/BalanceReply"}}}}
        default: {$ref: "#/components/responses/Error"}
  /sync/known:
    post:
      operationId: known
      summary: Which of these entries and files a restored server has
      security: [{till: []}]
      requestBody: {required: true, content: {application/json: {schema: {$ref: "#/components/schemas/KnownRequest"}}}}
      responses:
        "200": {description: Done, content: {application/json: {schema: {$ref: "#/components/schemas/KnownReply"}}}}
        default: {$ref: "#/components/responses/Error"}
  /sync/offer:
    post:
      operationId: offer
      summary: Give back facts that the server has lost
      security: [{till: []}]
      requestBody: {required: true, content: {application/json: {schema: {$ref: "#/components/schemas/OfferRequest"}}}}
      responses:
        "200": {description: Done, content: {application/json: {schema: {$ref: "#/components/schemas/OfferReply"}}}}
        default: {$ref: "#/components/responses/Error"}
  /sync/carry:
    post:
      operationId: carry
      summary: Hand in entries that the store's tills have signed
      security: [{till: []}]
      requestBody: {required: true, content: {application/json: {schema: {$ref: "#/components/schemas/CarryRequest"}}}}
      responses:
        "200": {description: Done, content: {application/json: {schema: {$ref: "#/components/schemas/CarryReply"}}}}
        default: {$ref: "#/components/responses/Error"}
  /devices/announce:
    post:
      operationId: announce
      summary: Give this till's key and addresses to the others of its store
      security: [{till: []}]
      requestBody: {required: true, content: {application/json: {schema: {$ref: "#/components/schemas/AnnounceRequest"}}}}
      responses:
        "200": {description: Done, content: {application/json: {schema: {$ref: "#/components/schemas/AckReply"}}}}
        default: {$ref: "#/components/responses/Error"}
  /devices/split:
    post:
      operationId: split
      summary: Enrol a copy of this till as a till of its own
      security: [{till: []}]
      requestBody: {required: true, content: {application/json: {schema: {$ref: "#/components/schemas/SplitRequest"}}}}
      responses:
        "200": {description: Done, content: {application/json: {schema: {$ref: "#/components/schemas/EnrolReply"}}}}
        default: {$ref: "#/components/responses/Error"}
  /sync/snapshot:
    get:
      operationId: snapshot
      summary: Where a snapshot starts; or, with a table, a page of it
      security: [{till: []}]
      parameters:
        - $ref: "#/components/parameters/table"
        - $ref: "#/components/parameters/cursor"
        - $ref: "#/components/parameters/after"
        - $ref: "#/components/parameters/since"
        - $ref: "#/components/parameters/withKept"
        - $ref: "#/components/parameters/limit"
        - $ref: "#/components/parameters/mark"
        - $ref: "#/components/parameters/lastSettledId"
        - $ref: "#/components/parameters/lastSettledChange"
        - $ref: "#/components/parameters/lastSeq"
      responses:
        "200": {description: Done, content: {application/json: {schema: {$ref: "#/components/schemas/SnapshotReply"}}}}
        default: {$ref: "#/components/responses/Error"}
  /sync/checksums:
    get:
      operationId: checksums
      summary: Checksums of a table's rows, range by range
      security: [{till: []}]
      parameters:
        - $ref: "#/components/parameters/table"
        - $ref: "#/components/parameters/cursor"
        - $ref: "#/components/parameters/mark"
        - $ref: "#/components/parameters/after"
        - $ref: "#/components/parameters/since"
      responses:
        "200": {description: Done, content: {application/json: {schema: {$ref: "#/components/schemas/ChecksumsReply"}}}}
        default: {$ref: "#/components/responses/Error"}
  /sync/tally:
    post:
      operationId: tally
      summary: Count, total and checksum of some of the store's facts
      security: [{till: []}]
      requestBody: {required: true, content: {application/json: {schema: {$ref: "#/components/schemas/TallyRequest"}}}}
      responses:
        "200": {description: Done, content: {application/json: {schema: {$ref: "#/components/schemas/TallyReply"}}}}
        default: {$ref: "#/components/responses/Error"}
  /files:
    get:
      operationId: fetchFile
      summary: A file, in base64
      security: [{till: []}]
      parameters:
        - $ref: "#/components/parameters/hash"
      responses:
        "200": {description: Done, content: {application/json: {schema: {$ref: "#/components/schemas/FetchFileReply"}}}}
        default: {$ref: "#/components/responses/Error"}
    post:
      operationId: sendFile
      summary: Store a file, given in base64
      security: [{till: []}]
      requestBody: {required: true, content: {application/json: {schema: {$ref: "#/components/schemas/SendFileRequest"}}}}
      responses:
        "200": {description: Done, content: {application/json: {schema: {$ref: "#/components/schemas/SendFileReply"}}}}
        default: {$ref: "#/components/responses/Error"}
  /reports:
    post:
      operationId: report
      summary: Run a report for a manager
      security: [{till: []}]
      requestBody: {required: true, content: {application/json: {schema: {$ref: "#/components/schemas/ReportRequest"}}}}
      responses:
        "200": {description: Done, content: {application/json: {schema: {$ref: "#/components/schemas/ReportReply"}}}}
        default: {$ref: "#/components/responses/Error"}
  /staff:
    post:
      operationId: changeStaff
      summary: Add or change a person
      security: [{till: []}]
      requestBody: {required: true, content: {application/json: {schema: {$ref: "#/components/schemas/ChangeStaffRequest"}}}}
      responses:
        "200": {description: Done, content: {application/json: {schema: {$ref: "#/components/schemas/ChangeStaffReply"}}}}
        default: {$ref: "#/components/responses/Error"}
  /devices:
    get:
      operationId: devices
      summary: The store's tills
      security: [{till: []}]
      responses:
        "200": {description: Done, content: {application/json: {schema: {$ref: "#/components/schemas/DevicesReply"}}}}
        default: {$ref: "#/components/responses/Error"}
    post:
      operationId: changeDevice
      summary: List all tills for an owner, and change one
      security: [{till: []}]
      requestBody: {required: true, content: {application/json: {schema: {$ref: "#/components/schemas/ChangeDeviceRequest"}}}}
      responses:
        "200": {description: Done, content: {application/json: {schema: {$ref: "#/components/schemas/ChangeDeviceReply"}}}}
        default: {$ref: "#/components/responses/Error"}
  /devices/invite:
    post:
      operationId: invite
      summary: Make a one-time code
      security: [{till: []}]
      requestBody: {required: true, content: {application/json: {schema: {$ref: "#/components/schemas/InviteRequest"}}}}
      responses:
        "200": {description: Done, content: {application/json: {schema: {$ref: "#/components/schemas/InviteReply"}}}}
        default: {$ref: "#/components/responses/Error"}
  /keys:
    post:
      operationId: keys
      summary: List the API keys for an owner, and make or revoke one
      security: [{till: []}]
      requestBody: {required: true, content: {application/json: {schema: {$ref: "#/components/schemas/KeysRequest"}}}}
      responses:
        "200": {description: Done, content: {application/json: {schema: {$ref: "#/components/schemas/KeysReply"}}}}
        default: {$ref: "#/components/responses/Error"}
components:
  securitySchemes:
    key: {type: http, scheme: bearer, description: An API key}
    till: {type: http, scheme: bearer, description: "A till's token: TENANT_ID.DEVICE_ID.SECRET"}
  parameters:
    pathTable:
      name: table
      in: path
      required: true
      description: One of these, or a table that the tenant has added
      schema:
        type: string
        enum: [staff, permission_sets, shops, stores, customers, customer_copies, customer_pairs,
               modifier_sets, levies, packs, payout_kinds, saved_discounts, reasons, tender_limits, key_pages, quick_keys,
               taxes, categories, suppliers, products,
               barcodes, stock_level, prices, price_changes, promotions,
               shifts, cash_movements, shift_closes, count_corrections, audit_events, audit_reviews, deliveries,
               transfers, transfer_arrivals, stock_movements, balance_entries, balances, balance_holds, hold_releases,
               letterheads, sale_lines, sale_taxes, sale_promotions, payments, sales, tender_changes]
    pathId:
      {name: id, in: path, required: true, schema: {type: string}, description: "A UUID; in stock_level, PRODUCT/STORE; in balances, HOLDER/KIND"}
    ifMatch:
      {name: If-Match, in: header, schema: {type: string}, description: "The ETag that was read, or *. Any other is 412."}
    tables:
      {name: tables, in: query, schema: {type: string}, description: "Only these, with commas between"}
    page:
      {name: page, in: query, schema: {type: string}, description: The last reply's `next`}
    limit:
      {name: limit, in: query, schema: {type: integer}, description: The most rows or entries to look at}
    cursor:
      {name: cursor, in: query, schema: {type: integer}, description: The last change id read}
    mark:
      {name: mark, in: query, schema: {type: string}, description: That change's mark. The reply is 409 if the log has since been restored.}
    wait:
      {name: wait, in: query, schema: {type: integer}, description: "Seconds, 25 at most, to wait if there is nothing new"}
    skipOwn:
      {name: skip_own, in: query, schema: {type: integer}, description: 1 leaves out the rows of the caller's own facts}
    lastSettledId:
      {name: last_settled_id, in: query, schema: {type: string}, description: The last entry that the till has a verdict for}
    lastSettledChange:
      {name: last_settled_change, in: query, schema: {type: integer}, description: That verdict's change id}
    lastSeq:
      {name: last_seq, in: query, schema: {type: integer}, description: The number of the till's last entry}
    schemaHash:
      {name: schema_hash, in: query, schema: {type: string}, description: The server does not wait if its own is another}
    table:
      {name: table, in: query, schema: {type: string}, description: A table's name}
    after:
      {name: after, in: query, schema: {type: string}, description: The last id received}
    since:
      {name: since, in: query, schema: {type: string}, description: The first day of facts wanted}
    withKept:
      {name: with_kept, in: query, schema: {type: string}, description: With 1 also the older facts of recent shifts}
    hash:
      {name: hash, in: query, schema: {type: string}, description: The file's SHA-256 in lower-case hex}
  responses:
    Row:
      description: The row as it now is
      headers:
        ETag: {schema: {type: string}, description: "A record's version, in quotes"}
      content: {application/json: {schema: {$ref: "#/components/schemas/Row"}}}
    Error:
      description: Nothing was changed. sync-protocol.md lists each `error` with its status.
      content: {application/json: {schema: {$ref: "#/components/schemas/Error"}}}
  schemas:
    Row:
      description: Column names and values. Decimals are strings, and nulls are left out.
      type: object
      additionalProperties: true
    Entity:
      type: object
      required: [table, row]
      properties:
        table: {type: string}
        row: {$ref: "#/components/schemas/Row"}
        purged: {type: boolean, description: The deleted record has now been removed for good}
    LogEntry:
      type: object
      required: [change_id, mark, stamp]
      properties:
        change_id: {type: integer}
        mark: {type: string}
        stamp: {type: string}
        device_id: {type: string}
        outbox_id: {type: string}
        seq: {type: integer}
        changes: {type: array, items: {$ref: "#/components/schemas/Entity"}}
    Change:
      type: object
      required: [table, op, row]
      properties:
        table: {type: string}
        op: {type: string, enum: [insert, update]}
        row: {$ref: "#/components/schemas/Row"}
        old: {$ref: "#/components/schemas/Row"}
        may_repeat: {type: boolean}
    Entry:
      type: object
      required: [outbox_id, seq, stamp, schema, changes]
      properties:
        outbox_id: {type: string}
        seq: {type: integer}
        previous_id: {type: string}
        staff_id: {type: string}
        stamp: {type: string}
        schema: {type: integer}
        withdrawn: {type: boolean}
        changes: {type: array, items: {$ref: "#/components/schemas/Change"}}
    Verdict:
      type: object
      required: [outbox_id, verdict]
      properties:
        outbox_id: {type: string}
        verdict: {type: string, enum: [applied, merged, conflict, parked]}
        change_id: {type: integer}
        reason: {type: string}
        message: {type: string}
    Range:
      type: object
      required: [last, checksum]
      properties:
        last: {type: string}
        checksum: {type: string}
    Device:
      type: object
      required: [device_id, name, label, store, last_seen_at, access]
      properties:
        device_id: {type: string}
        name: {type: string}
        label: {type: string}
        store: {type: string}
        last_seen_at: {type: string}
        access: {type: string, enum: [active, revoked, handing_in]}
        release: {type: string, nullable: true, description: Null for release 0.1.0}
        abilities: {type: array, items: {type: string}}
    Key:
      type: object
      required: [key_id, name, may_write, revoked]
      properties:
        key_id: {type: string}
        name: {type: string}
        may_write: {type: boolean}
        revoked: {type: boolean}
        last_used_at: {type: string}
    Error:
      type: object
      required: [protocol, error, message]
      properties:
        protocol: {type: integer}
        error: {type: string}
        message: {type: string}
        ids: {type: array, items: {type: string}}
    StateReply:
      type: object
      required: [protocol, server_time, cursor, entities, next]
      properties:
        protocol: {type: integer}
        server_time: {type: string}
        schema: {type: integer}
        schema_hash: {type: string}
        cursor: {type: integer}
        entities: {type: array, items: {$ref: "#/components/schemas/Entity"}}
        next: {type: string, nullable: true}
    ChangesReply:
      type: object
      required: [protocol, server_time, cursor, new_cursor, mark, more, entries]
      properties:
        protocol: {type: integer}
        server_time: {type: string}
        schema: {type: integer}
        schema_hash: {type: string}
        cursor: {type: integer}
        new_cursor: {type: integer}
        mark: {type: string}
        more: {type: boolean}
        entries: {type: array, items: {$ref: "#/components/schemas/LogEntry"}}
    GetFileReply:
      type: object
      required: [protocol, server_time, content]
      properties:
        protocol: {type: integer}
        server_time: {type: string}
        schema: {type: integer}
        schema_hash: {type: string}
        content: {type: string}
    PostFileRequest:
      type: object
      required: [content]
      properties:
        content: {type: string}
    PostFileReply:
      type: object
      required: [protocol, server_time, hash]
      properties:
        protocol: {type: integer}
        server_time: {type: string}
        schema: {type: integer}
        schema_hash: {type: string}
        hash: {type: string}
    HealthReply:
      type: object
      required: [protocol, server_time, status, schema, schema_hash]
      properties:
        protocol: {type: integer}
        server_time: {type: string}
        schema: {type: integer}
        schema_hash: {type: string}
        status: {type: string}
    EnrolRequest:
      type: object
      required: [code, device_id, secret]
      properties:
        code: {type: string}
        device_id: {type: string}
        secret: {type: string}
        email: {type: string}
        password: {type: string}
        founding: {type: object, additionalProperties: true}
        former: {type: object, additionalProperties: true}
        former_tokens: {type: array, items: {type: string}}
    EnrolReply:
      type: object
      required: [protocol, server_time, tenant_id, store_id, store_code, number]
      properties:
        protocol: {type: integer}
        server_time: {type: string}
        schema: {type: integer}
        schema_hash: {type: string}
        tenant_id: {type: string}
        store_id: {type: string}
        store_code: {type: string}
        number: {type: integer}
    SignInRequest:
      type: object
      required: [email, password]
      properties:
        email: {type: string}
        password: {type: string}
    SignInReply:
      type: object
      required: [protocol, server_time, staff_id, role, as_of, staff_token]
      properties:
        protocol: {type: integer}
        server_time: {type: string}
        schema: {type: integer}
        schema_hash: {type: string}
        staff_id: {type: string}
        role: {type: string, enum: [cashier, manager, owner, bookkeeper]}
        as_of: {type: integer}
        staff_token: {type: string}
    PushRequest:
      type: object
      required: [entries]
      properties:
        entries: {type: array, items: {$ref: "#/components/schemas/Entry"}}
        last_settled_id: {type: string}
        last_settled_change: {type: integer}
        cursor: {type: integer}
        mark: {type: string}
        can_recover: {type: boolean}
        resending: {type: boolean}
        batch: {type: string}
        follows: {type: string}
        follows_batch: {type: string}
        device_time: {type: string}
    PushReply:
      type: object
      required: [protocol, server_time, verdicts]
      properties:
        protocol: {type: integer}
        server_time: {type: string}
        schema: {type: integer}
        schema_hash: {type: string}
        verdicts: {type: array, items: {$ref: "#/components/schemas/Verdict"}}
        followed_change: {type: integer}
    PullReply:
      type: object
      required: [protocol, server_time, cursor, new_cursor, mark, more, entries]
      properties:
        protocol: {type: integer}
        server_time: {type: string}
        schema: {type: integer}
        schema_hash: {type: string}
        cursor: {type: integer}
        new_cursor: {type: integer}
        mark: {type: string}
        more: {type: boolean}
        entries: {type: array, items: {$ref: "#/components/schemas/LogEntry"}}
    AckRequest:
      type: object
      required: [cursor]
      properties:
        cursor: {type: integer}
        release: {type: string, description: "The till's own, such as 0.2.0"}
        abilities: {type: array, items: {type: string}, description: What it can do. Read only beside a release.}
    AckReply:
      type: object
      required: [protocol, server_time]
      properties:
        protocol: {type: integer}
        server_time: {type: string}
        schema: {type: integer}
        schema_hash: {type: string}
    SchemaReply:
      type: object
      required: [protocol, server_time, tables]
      properties:
        protocol: {type: integer}
        server_time: {type: string}
        schema: {type: integer}
        schema_hash: {type: string}
        tables: {type: array, items: {type: object, additionalProperties: true}}
    KnownRequest:
      type: object
      properties:
        outbox_ids: {type: array, items: {type: string}}
        files: {type: array, items: {type: string}}
    Standing:
      description: Money, or for points their number. A debt is a `balance` below zero.
      type: object
      required: [exists, balance, held, credit_limit, available, blocked, expires_on]
      properties:
        exists: {type: boolean}
        balance: {type: string}
        held: {type: string}
        credit_limit: {type: string}
        available: {type: string}
        blocked: {type: boolean}
        expires_on: {type: string, nullable: true, description: A gift card's last day}
    BalanceRequest:
      type: object
      properties:
        code: {type: string, description: "A gift card's. Otherwise give the next two."}
        customer_id: {type: string}
        kind: {type: string, enum: [account, points]}
    BalanceHoldRequest:
      type: object
      required: [hold_id, amount]
      properties:
        code: {type: string, description: "A gift card's. Otherwise give the next two."}
        customer_id: {type: string}
        kind: {type: string, enum: [account, points]}
        hold_id: {type: string, description: A new UUID. Sending it again gives the same hold.}
        amount: {type: string}
        up_to: {type: boolean, description: "Whether less will do, if that is all there is"}
    BalanceSpendRequest:
      type: object
      required: [hold_id]
      properties:
        hold_id: {type: string}
        amount: {type: string, description: The default is all that is held}
        reference: {type: string, description: "Such as an order's number, of at most 60 characters"}
    BalanceReleaseRequest:
      type: object
      required: [hold_id]
      properties:
        hold_id: {type: string}
    BalanceRefundRequest:
      type: object
      required: [hold_id, refund_id, amount]
      properties:
        hold_id: {type: string}
        refund_id: {type: string, description: A new UUID. Sending it again changes nothing more.}
        amount: {type: string}
        reference: {type: string}
    TillBalanceRequest:
      type: object
      required: [kind, holder_id]
      properties:
        kind: {type: string, enum: [gift_card, account, points]}
        holder_id: {type: string}
        label: {type: string}
        unsent: {type: object, additionalProperties: true, description: sync-protocol.md describes it}
        hold_id: {type: string, description: This and those below are for a hold}
        amount: {type: string}
        up_to: {type: boolean}
        reason: {type: string, enum: [spend, unload, move]}
        day: {type: string, description: "The till's business day, for a card's expiry"}
    BalanceReply:
      type: object
      required: [protocol, server_time]
      properties:
        protocol: {type: integer}
        server_time: {type: string}
        schema: {type: integer}
        schema_hash: {type: string}
        kind: {type: string}
        holder_id: {type: string}
        label: {type: string, description: The end of a gift card's code}
        hold_id: {type: string}
        amount: {type: string, description: "What was held, spent or refunded"}
        standing: {$ref: "#/components/schemas/Standing"}
    KnownReply:
      type: object
      required: [protocol, server_time, known]
      properties:
        protocol: {type: integer}
        server_time: {type: string}
        schema: {type: integer}
        schema_hash: {type: string}
        known: {type: object, additionalProperties: true}
    OfferRequest:
      type: object
      required: [facts]
      properties:
        facts: {type: array, items: {type: array, items: {$ref: "#/components/schemas/Entity"}}}
    OfferReply:
      type: object
      required: [protocol, server_time, taken]
      properties:
        protocol: {type: integer}
        server_time: {type: string}
        schema: {type: integer}
        schema_hash: {type: string}
        taken: {type: integer}
        refused: {type: integer}
    CarryRequest:
      description: It may also have the terms of a push.
      type: object
      required: [entries]
      additionalProperties: true
      properties:
        entries:
          type: array
          items:
            type: object
            required: [origin, base, entry, signature]
            properties:
              origin: {type: string}
              base: {type: integer}
              entry: {type: string}
              signature: {type: string}
    CarryReply:
      type: object
      required: [protocol, server_time, verdicts]
      properties:
        protocol: {type: integer}
        server_time: {type: string}
        schema: {type: integer}
        schema_hash: {type: string}
        verdicts:
          type: array
          items:
            type: object
            required: [verdict]
            properties:
              outbox_id: {type: string}
              verdict: {type: string, enum: [applied, merged, conflict, parked, unvouched]}
              change_id: {type: integer}
              reason: {type: string}
              message: {type: string}
              renamed: {type: object, additionalProperties: true}
    AnnounceRequest:
      type: object
      required: [public_key]
      properties:
        public_key: {type: string}
        addresses: {type: string, description: "Up to 8 of the form HOST:PORT, with spaces between"}
    SplitRequest:
      type: object
      required: [device_id, secret]
      properties:
        device_id: {type: string}
        secret: {type: string}
        number: {type: integer}
        former_tokens: {type: array, items: {type: string}}
    SnapshotReply:
      type: object
      required: [protocol, server_time]
      properties:
        protocol: {type: integer}
        server_time: {type: string}
        schema: {type: integer}
        schema_hash: {type: string}
        cursor: {type: integer}
        mark: {type: string}
        stamp: {type: string}
        table: {type: string}
        rows: {type: array, items: {$ref: "#/components/schemas/Row"}}
        horizon: {type: string}
        more: {type: boolean}
    ChecksumsReply:
      type: object
      required: [protocol, server_time, table, ranges, more]
      properties:
        protocol: {type: integer}
        server_time: {type: string}
        schema: {type: integer}
        schema_hash: {type: string}
        table: {type: string}
        ranges: {type: array, items: {$ref: "#/components/schemas/Range"}}
        more: {type: boolean}
    TallyRequest:
      type: object
      required: [table, add]
      properties:
        table: {type: string}
        add: {type: string}
        match: {type: object, additionalProperties: true}
        rows: {type: boolean}
    TallyReply:
      type: object
      required: [protocol, server_time, count, total, checksum]
      properties:
        protocol: {type: integer}
        server_time: {type: string}
        schema: {type: integer}
        schema_hash: {type: string}
        count: {type: integer}
        total: {type: string}
        checksum: {type: string}
        rows: {type: object, additionalProperties: true}
    FetchFileReply:
      type: object
      required: [protocol, server_time, content]
      properties:
        protocol: {type: integer}
        server_time: {type: string}
        schema: {type: integer}
        schema_hash: {type: string}
        content: {type: string}
    SendFileRequest:
      type: object
      required: [content]
      properties:
        content: {type: string}
    SendFileReply:
      type: object
      required: [protocol, server_time, hash]
      properties:
        protocol: {type: integer}
        server_time: {type: string}
        schema: {type: integer}
        schema_hash: {type: string}
        hash: {type: string}
    ReportRequest:
      type: object
      required: [staff_token, report, values]
      properties:
        staff_token: {type: string}
        report: {type: string}
        values: {type: array, items: {type: string, nullable: true}}
    ReportReply:
      type: object
      required: [protocol, server_time, rows]
      properties:
        protocol: {type: integer}
        server_time: {type: string}
        schema: {type: integer}
        schema_hash: {type: string}
        rows: {type: array, items: {type: array, items: {type: string}}}
    ChangeStaffRequest:
      type: object
      required: [staff_token, staff_id]
      properties:
        staff_token: {type: string}
        staff_id: {type: string}
        name: {type: string}
        email: {type: string}
        role: {type: string}
        revoked: {type: boolean}
        verifier: {type: string}
        pin_verifier: {type: string}
        store_ids: {type: array, items: {type: string}, description: The only stores that they work in; none for all}
    ChangeStaffReply:
      type: object
      required: [protocol, server_time, changes]
      properties:
        protocol: {type: integer}
        server_time: {type: string}
        schema: {type: integer}
        schema_hash: {type: string}
        changes: {type: array, items: {$ref: "#/components/schemas/Entity"}}
    DevicesReply:
      type: object
      required: [protocol, server_time, devices]
      properties:
        protocol: {type: integer}
        server_time: {type: string}
        schema: {type: integer}
        schema_hash: {type: string}
        devices: {type: array, items: {$ref: "#/components/schemas/Device"}}
    ChangeDeviceRequest:
      type: object
      required: [staff_token]
      properties:
        staff_token: {type: string}
        device_id: {type: string}
        label: {type: string}
        access: {type: string, enum: [active, revoked, handing_in]}
    ChangeDeviceReply:
      type: object
      required: [protocol, server_time, devices]
      properties:
        protocol: {type: integer}
        server_time: {type: string}
        schema: {type: integer}
        schema_hash: {type: string}
        devices: {type: array, items: {$ref: "#/components/schemas/Device"}}
    InviteRequest:
      type: object
      required: [staff_token, store]
      properties:
        staff_token: {type: string}
        store: {type: string}
    InviteReply:
      type: object
      required: [protocol, server_time, code, expires_at]
      properties:
        protocol: {type: integer}
        server_time: {type: string}
        schema: {type: integer}
        schema_hash: {type: string}
        code: {type: string}
        expires_at: {type: string}
    KeysRequest:
      type: object
      required: [staff_token]
      properties:
        staff_token: {type: string}
        name: {type: string}
        may_write: {type: boolean}
        revoke: {type: string}
    KeysReply:
      type: object
      required: [protocol, server_time, keys]
      properties:
        protocol: {type: integer}
        server_time: {type: string}
        schema: {type: integer}
        schema_hash: {type: string}
        keys: {type: array, items: {$ref: "#/components/schemas/Key"}}
        key: {type: string}
