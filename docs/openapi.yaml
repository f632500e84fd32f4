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
        - $ref: "#/components/parameters/sku"
        - $ref: "#/components/parameters/barcode"
        - $ref: "#/components/parameters/storeId"
        - $ref: "#/components/parameters/from"
        - $ref: "#/components/parameters/to"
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
  /receipts/find:
    post:
      operationId: findReceipt
      summary: Any store's sale, with its refunds and open holds
      security: [{till: []}]
      requestBody: {required: true, content: {application/json: {schema: {$ref: "#/components/schemas/ReceiptRequest"}}}}
      responses:
        "200": {description: Done, content: {application/json: {schema: {$ref: "#/components/schemas/FindReceiptReply"}}}}
        default: {$ref: "#/components/responses/Error"}
  /receipts/purchases:
    post:
      operationId: findPurchases
      summary: A customer's sales in all stores
      security: [{till: []}]
      requestBody: {required: true, content: {application/json: {schema: {$ref: "#/components/schemas/ReceiptRequest"}}}}
      responses:
        "200": {description: Done, content: {application/json: {schema: {$ref: "#/components/schemas/ReportReply"}}}}
        default: {$ref: "#/components/responses/Error"}
  /receipts/hold:
    post:
      operationId: holdReturn
      summary: Set lines of a sale aside for a refund
      security: [{till: []}]
      requestBody: {required: true, content: {application/json: {schema: {$ref: "#/components/schemas/ReceiptRequest"}}}}
      responses:
        "200": {description: Done, content: {application/json: {schema: {$ref: "#/components/schemas/HoldReturnReply"}}}}
        default: {$ref: "#/components/responses/Error"}
  /books/excerpt:
    post:
      operationId: excerpt
      summary: The rows behind one store's receipt, shift, audit or notices
      security: [{till: []}]
      requestBody: {required: true, content: {application/json: {schema: {$ref: "#/components/schemas/ExcerptRequest"}}}}
      responses:
        "200": {description: Done, content: {application/json: {schema: {$ref: "#/components/schemas/ExcerptReply"}}}}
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
        enum: [staff, permission_sets, shops, stores, erasures, customers, customer_copies, customer_pairs, modifier_sets,
               levies, packs, payout_kinds, saved_discounts, reasons, tender_limits, key_pages, quick_keys, taxes,
               categories, suppliers, products, barcodes, stock_level, cost_changes, prices, price_changes, promotions,
               shifts, cash_movements, shift_closes, count_corrections, terminal_events, audit_events, audit_reviews,
               deliveries,
               supplier_returns, transfers, transfer_arrivals, stock_movements, stocktakes, stocktake_counts,
               stocktake_lines, stocktake_closes, reorder_levels, purchase_orders, order_arrivals, order_closes,
               balance_entries, balances, balance_holds, hold_releases, letterheads, sale_lines, sale_taxes, sale_promotions,
               payments, sales, tender_changes, return_holds, returns_elsewhere, book_settings, invoices]
    sku: {name: sku, in: query, description: Only that product and the rows that name it, schema: {type: string}}
    barcode: {name: barcode, in: query, description: "The same, by any spelling of a barcode", schema: {type: string}}
    storeId: {name: store_id, in: query, description: Only that store's rows, schema: {type: string, format: uuid}}
    from: {name: from, in: query, description: The first day; api.md says which column it goes by, schema: {type: string, format: date}}
    to: {name: to, in: query, description: The last day, schema: {type: string, format: date}}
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
      description: Column names and values. Decimals are strings, and nulls are left out. Each table has a schema of its name below.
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
        is_office: {type: boolean}
        waiting: {type: integer, description: The entries that it had still to send at its last push}
        proof: {type: object, nullable: true, additionalProperties: true, description: "Its last: `day`, `count`, `total` and `agreed`"}
    Key:
      type: object
      required: [key_id, name, may_write, revoked]
      properties:
        key_id: {type: string}
        name: {type: string}
        may_write: {type: boolean}
        revoked: {type: boolean}
        last_used_at: {type: string}
        scopes: {type: array, items: {type: string}, description: Left out for a key that reaches everything}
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
        ignored: {type: array, items: {type: string}, description: The query's unknown parameters}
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
        ignored: {type: array, items: {type: string}, description: The query's unknown parameters}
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
        office: {type: boolean, description: It gets a number below zero and does not sell}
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
        outbox_end: {type: integer, description: The last `seq` in the till's outbox}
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
        proof: {type: object, additionalProperties: true, description: As in a Device}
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
        devices: {type: array, items: {$ref: "#/components/schemas/Device"}, description: With a report}
    ReceiptRequest:
      type: object
      required: [staff_id]
      properties:
        staff_id: {type: string}
        approved_by: {type: string}
        receipt: {type: string, description: "To find: a receipt's number or a sale's id"}
        customer_ids: {type: array, items: {type: string}, description: For purchases}
        hold_id: {type: string, description: This and those below are for a hold}
        sale_id: {type: string}
        refund_id: {type: string}
        lines: {type: object, additionalProperties: true, description: Quantities by the line's position}
        known: {type: array, items: {type: string}, description: The ids of the refunds and holds that the till has seen}
    FindReceiptReply:
      type: object
      required: [protocol, server_time, sales]
      properties:
        protocol: {type: integer}
        server_time: {type: string}
        schema: {type: integer}
        schema_hash: {type: string}
        sales: {type: array, items: {type: object, additionalProperties: true}, description: "Each has its `id`, and its rows by table"}
    HoldReturnReply:
      type: object
      required: [protocol, server_time, hold_id]
      properties:
        protocol: {type: integer}
        server_time: {type: string}
        schema: {type: integer}
        schema_hash: {type: string}
        hold_id: {type: string}
    ExcerptRequest:
      type: object
      required: [staff_token, store_id, part]
      properties:
        staff_token: {type: string}
        store_id: {type: string}
        part: {type: string, enum: [sale, shift, audit, notices]}
        id: {type: string, description: Of the sale or the shift}
        from: {type: string, description: This and the next are business days for the audit}
        to: {type: string}
        after: {type: string, description: The last reply's `next`}
    ExcerptReply:
      type: object
      required: [protocol, server_time, rows, next]
      properties:
        protocol: {type: integer}
        server_time: {type: string}
        schema: {type: integer}
        schema_hash: {type: string}
        rows: {type: object, additionalProperties: true, description: By table}
        next: {type: string, nullable: true}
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
        pin_store_id: {type: string, description: "For an owner: the store that the PIN is for"}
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
        scopes: {type: array, items: {type: string, enum: [balances, catalogue, customers, own, sales, staff, stock]}}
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
    # The tables. Each is a Row. An `x-table` is the table whose ids a column holds.
    staff:
      description: "Scope: staff"
      type: object
      properties:
        id: {type: string, format: uuid}
        email: {type: string}
        name: {type: string}
        role: {type: string}
        password_since: {type: integer}
        changed_by: {type: string, format: uuid, x-table: staff}
        store_ids: {description: JSON}
        version: {type: integer}
        created_at: {type: string, format: date-time}
        updated_at: {type: string, format: date-time}
        deleted_at: {type: string, format: date-time}
        last_modified_by_device_id: {type: string, format: uuid}
    permission_sets:
      description: "Scope: staff"
      type: object
      properties:
        id: {type: string, format: uuid}
        made_at: {type: string, format: date-time}
        rules: {description: JSON}
    shops:
      description: "Scope: shop"
      type: object
      properties:
        id: {type: string, format: uuid}
        name: {type: string}
        currency: {type: string}
        currency_digits: {type: integer}
        locale: {type: string}
        timezone: {type: string}
        prices_include_tax: {type: boolean}
        tax_rounding: {type: string}
        cash_rounding: {type: string, format: decimal}
        default_tax_ids: {description: JSON}
        hide_decimals: {type: boolean}
        scale_labels: {type: string}
        tenders: {description: JSON}
        tips: {type: boolean}
        cashback_limit: {type: string, format: decimal}
        deposits_taxed: {type: boolean}
        gift_receipts: {type: boolean}
        gift_cards: {type: boolean}
        gift_card_months: {type: integer}
        accounts: {type: boolean}
        offline_spend_limit: {type: string, format: decimal}
        points_per_unit: {type: string, format: decimal}
        point_value: {type: string, format: decimal}
        former_points_per_unit: {type: string, format: decimal}
        former_point_value: {type: string, format: decimal}
        logo: {type: string}
        tax_number: {type: string}
        receipt_footer: {type: string}
        idle_lock_minutes: {type: integer}
        pin_offline_hours: {type: integer}
        long_offline_hours: {type: integer}
        permission_set_id: {type: string, format: uuid, x-table: permission_sets}
        version: {type: integer}
        created_at: {type: string, format: date-time}
        updated_at: {type: string, format: date-time}
        deleted_at: {type: string, format: date-time}
        last_modified_by_device_id: {type: string, format: uuid}
    stores:
      description: "Scope: shop"
      type: object
      properties:
        id: {type: string, format: uuid}
        code: {type: string}
        name: {type: string}
        timezone: {type: string}
        address: {type: string}
        postcode: {type: string}
        city: {type: string}
        country: {type: string}
        phone: {type: string}
        day_ends_at: {type: string}
        day_starts_at: {type: string}
        share_in_store: {type: boolean}
        version: {type: integer}
        created_at: {type: string, format: date-time}
        updated_at: {type: string, format: date-time}
        deleted_at: {type: string, format: date-time}
        last_modified_by_device_id: {type: string, format: uuid}
    erasures:
      description: "Scope: customers"
      type: object
      properties:
        id: {type: string, format: uuid}
        subject_id: {type: string, format: uuid}
        staff_id: {type: string, format: uuid, x-table: staff}
        erased_at: {type: string, format: date-time}
    customers:
      description: "Scope: customers"
      type: object
      properties:
        id: {type: string, format: uuid}
        name: {type: string}
        email: {type: string}
        phone: {type: string}
        note: {type: string}
        company: {type: string}
        address: {type: string}
        postcode: {type: string}
        city: {type: string}
        country: {type: string}
        tax_number: {type: string}
        customer_group: {type: string}
        member_card: {type: string}
        credit_limit: {type: string, format: decimal}
        version: {type: integer}
        created_at: {type: string, format: date-time}
        updated_at: {type: string, format: date-time}
        deleted_at: {type: string, format: date-time}
        last_modified_by_device_id: {type: string, format: uuid}
    customer_copies:
      description: "Scope: customers"
      type: object
      properties:
        id: {type: string, format: uuid}
        customer_id: {type: string, format: uuid, x-table: customers}
        name: {type: string}
        version: {type: integer}
        created_at: {type: string, format: date-time}
        updated_at: {type: string, format: date-time}
        deleted_at: {type: string, format: date-time}
        last_modified_by_device_id: {type: string, format: uuid}
    customer_pairs:
      description: "Scope: customers"
      type: object
      properties:
        id: {type: string, format: uuid}
        customer_id: {type: string, format: uuid, x-table: customers}
        other_id: {type: string, format: uuid, x-table: customers}
        are_same: {type: boolean}
        staff_id: {type: string, format: uuid, x-table: staff}
        device_id: {type: string, format: uuid}
        decided_at: {type: string, format: date-time}
    modifier_sets:
      description: "Scope: catalogue"
      type: object
      properties:
        id: {type: string, format: uuid}
        name: {type: string}
        position: {type: integer}
        required: {type: boolean}
        most: {type: integer}
        choices: {description: JSON}
        version: {type: integer}
        created_at: {type: string, format: date-time}
        updated_at: {type: string, format: date-time}
        deleted_at: {type: string, format: date-time}
        last_modified_by_device_id: {type: string, format: uuid}
    levies:
      description: "Scope: catalogue"
      type: object
      properties:
        id: {type: string, format: uuid}
        name: {type: string}
        position: {type: integer}
        price: {type: string, format: decimal}
        tax_ids: {description: JSON, x-table: taxes}
        version: {type: integer}
        created_at: {type: string, format: date-time}
        updated_at: {type: string, format: date-time}
        deleted_at: {type: string, format: date-time}
        last_modified_by_device_id: {type: string, format: uuid}
    packs:
      description: "Scope: catalogue"
      type: object
      properties:
        id: {type: string, format: uuid}
        code: {type: string}
        product_id: {type: string, format: uuid, x-table: products}
        qty: {type: string, format: decimal}
        price: {type: string, format: decimal}
        version: {type: integer}
        created_at: {type: string, format: date-time}
        updated_at: {type: string, format: date-time}
        deleted_at: {type: string, format: date-time}
        last_modified_by_device_id: {type: string, format: uuid}
    payout_kinds:
      description: "Scope: catalogue"
      type: object
      properties:
        id: {type: string, format: uuid}
        name: {type: string}
        position: {type: integer}
        price: {type: string, format: decimal}
        version: {type: integer}
        created_at: {type: string, format: date-time}
        updated_at: {type: string, format: date-time}
        deleted_at: {type: string, format: date-time}
        last_modified_by_device_id: {type: string, format: uuid}
    saved_discounts:
      description: "Scope: catalogue"
      type: object
      properties:
        id: {type: string, format: uuid}
        name: {type: string}
        position: {type: integer}
        off: {type: string}
        version: {type: integer}
        created_at: {type: string, format: date-time}
        updated_at: {type: string, format: date-time}
        deleted_at: {type: string, format: date-time}
        last_modified_by_device_id: {type: string, format: uuid}
    reasons:
      description: "Scope: catalogue"
      type: object
      properties:
        id: {type: string, format: uuid}
        name: {type: string}
        position: {type: integer}
        for_refunds: {type: boolean}
        for_voids: {type: boolean}
        version: {type: integer}
        created_at: {type: string, format: date-time}
        updated_at: {type: string, format: date-time}
        deleted_at: {type: string, format: date-time}
        last_modified_by_device_id: {type: string, format: uuid}
    tender_limits:
      description: "Scope: catalogue"
      type: object
      properties:
        id: {type: string, format: uuid}
        name: {type: string}
        category_ids: {description: JSON, x-table: categories}
        version: {type: integer}
        created_at: {type: string, format: date-time}
        updated_at: {type: string, format: date-time}
        deleted_at: {type: string, format: date-time}
        last_modified_by_device_id: {type: string, format: uuid}
    key_pages:
      description: "Scope: catalogue"
      type: object
      properties:
        id: {type: string, format: uuid}
        name: {type: string}
        position: {type: integer}
        version: {type: integer}
        created_at: {type: string, format: date-time}
        updated_at: {type: string, format: date-time}
        deleted_at: {type: string, format: date-time}
        last_modified_by_device_id: {type: string, format: uuid}
    quick_keys:
      description: "Scope: catalogue"
      type: object
      properties:
        id: {type: string, format: uuid}
        page_id: {type: string, format: uuid, x-table: key_pages}
        product_id: {type: string, format: uuid, x-table: products}
        position: {type: integer}
        colour: {type: integer}
        version: {type: integer}
        created_at: {type: string, format: date-time}
        updated_at: {type: string, format: date-time}
        deleted_at: {type: string, format: date-time}
        last_modified_by_device_id: {type: string, format: uuid}
    taxes:
      description: "Scope: catalogue"
      type: object
      properties:
        id: {type: string, format: uuid}
        name: {type: string}
        rate: {type: string, format: decimal}
        version: {type: integer}
        created_at: {type: string, format: date-time}
        updated_at: {type: string, format: date-time}
        deleted_at: {type: string, format: date-time}
        last_modified_by_device_id: {type: string, format: uuid}
    categories:
      description: "Scope: catalogue"
      type: object
      properties:
        id: {type: string, format: uuid}
        name: {type: string}
        position: {type: integer}
        min_age: {type: integer}
        ticket: {type: boolean}
        version: {type: integer}
        created_at: {type: string, format: date-time}
        updated_at: {type: string, format: date-time}
        deleted_at: {type: string, format: date-time}
        last_modified_by_device_id: {type: string, format: uuid}
    suppliers:
      description: "Scope: catalogue"
      type: object
      properties:
        id: {type: string, format: uuid}
        name: {type: string}
        email: {type: string}
        phone: {type: string}
        note: {type: string}
        version: {type: integer}
        created_at: {type: string, format: date-time}
        updated_at: {type: string, format: date-time}
        deleted_at: {type: string, format: date-time}
        last_modified_by_device_id: {type: string, format: uuid}
    products:
      description: "Scope: catalogue"
      type: object
      properties:
        id: {type: string, format: uuid}
        sku: {type: string}
        name: {type: string}
        description: {type: string}
        price: {type: string, format: decimal}
        cost: {type: string, format: decimal}
        unit: {type: string}
        category_id: {type: string, format: uuid, x-table: categories}
        tax_ids: {description: JSON, x-table: taxes}
        tracks_stock: {type: boolean}
        merged_into: {type: string, format: uuid, x-table: products}
        supplier_id: {type: string, format: uuid, x-table: suppliers}
        photo: {type: string}
        favourite: {type: integer}
        family: {type: string}
        variant: {type: string}
        position: {type: integer}
        modifier_set_ids: {description: JSON, x-table: modifier_sets}
        levy_ids: {description: JSON, x-table: levies}
        reorder_level: {type: string, format: decimal}
        divisible: {type: boolean}
        min_age: {type: integer}
        discountable: {type: boolean}
        deposit: {type: string, format: decimal}
        tare: {type: string, format: decimal}
        brand: {type: string}
        supplier_code: {type: string}
        case_size: {type: string, format: decimal}
        last_paid: {type: string, format: decimal}
        version: {type: integer}
        created_at: {type: string, format: date-time}
        updated_at: {type: string, format: date-time}
        deleted_at: {type: string, format: date-time}
        last_modified_by_device_id: {type: string, format: uuid}
    barcodes:
      description: "Scope: catalogue"
      type: object
      properties:
        id: {type: string, format: uuid}
        product_id: {type: string, format: uuid, x-table: products}
        code: {type: string}
        version: {type: integer}
        created_at: {type: string, format: date-time}
        updated_at: {type: string, format: date-time}
        deleted_at: {type: string, format: date-time}
        last_modified_by_device_id: {type: string, format: uuid}
    stock_level:
      description: "Scope: stock"
      type: object
      properties:
        id: {type: string}
        product_id: {type: string, format: uuid, x-table: products}
        store_id: {type: string, format: uuid, x-table: stores}
        qty: {type: string, format: decimal}
        version: {type: integer}
    cost_changes:
      description: "Scope: catalogue"
      type: object
      properties:
        id: {type: string, format: uuid}
        product_id: {type: string, format: uuid, x-table: products}
        was: {type: string, format: decimal}
        cost: {type: string, format: decimal}
        changed_at: {type: string, format: date-time}
    prices:
      description: "Scope: catalogue"
      type: object
      properties:
        id: {type: string, format: uuid}
        product_id: {type: string, format: uuid, x-table: products}
        for_store_id: {type: string, format: uuid, x-table: stores}
        customer_group: {type: string}
        from_qty: {type: string, format: decimal}
        starts: {type: string, format: date}
        ends: {type: string, format: date}
        price: {type: string, format: decimal}
        version: {type: integer}
        created_at: {type: string, format: date-time}
        updated_at: {type: string, format: date-time}
        deleted_at: {type: string, format: date-time}
        last_modified_by_device_id: {type: string, format: uuid}
    price_changes:
      description: "Scope: catalogue"
      type: object
      properties:
        id: {type: string, format: uuid}
        product_id: {type: string, format: uuid, x-table: products}
        for_store_id: {type: string, format: uuid, x-table: stores}
        customer_group: {type: string}
        from_qty: {type: string, format: decimal}
        starts: {type: string, format: date}
        ends: {type: string, format: date}
        price: {type: string, format: decimal}
        was: {type: string, format: decimal}
        is_new: {type: boolean}
        staff_id: {type: string, format: uuid, x-table: staff}
        changed_at: {type: string, format: date-time}
        batch_id: {type: string, format: uuid}
        undoes_id: {type: string, format: uuid}
    promotions:
      description: "Scope: catalogue"
      type: object
      properties:
        id: {type: string, format: uuid}
        name: {type: string}
        kind: {type: string}
        groups: {description: JSON}
        price: {type: string, format: decimal}
        off: {type: string}
        cheapest: {type: integer}
        min_total: {type: string, format: decimal}
        code: {type: string}
        times_limit: {type: integer}
        customer_group: {type: string}
        starts: {type: string, format: date}
        ends: {type: string, format: date}
        days: {description: JSON}
        hours: {type: string}
        store_ids: {description: JSON, x-table: stores}
        paused: {type: boolean}
        version: {type: integer}
        created_at: {type: string, format: date-time}
        updated_at: {type: string, format: date-time}
        deleted_at: {type: string, format: date-time}
        last_modified_by_device_id: {type: string, format: uuid}
    shifts:
      description: "Scope: sales"
      type: object
      properties:
        id: {type: string, format: uuid}
        store_id: {type: string, format: uuid}
        device_id: {type: string, format: uuid}
        staff_id: {type: string, format: uuid, x-table: staff}
        opened_at: {type: string, format: date-time}
        business_day: {type: string, format: date}
        opening_float: {type: string, format: decimal}
        till: {type: string}
        number: {type: integer}
    cash_movements:
      description: "Scope: sales"
      type: object
      properties:
        id: {type: string, format: uuid}
        store_id: {type: string, format: uuid}
        shift_id: {type: string, format: uuid, x-table: shifts}
        staff_id: {type: string, format: uuid, x-table: staff}
        moved_at: {type: string, format: date-time}
        business_day: {type: string, format: date}
        amount: {type: string, format: decimal}
        reason: {type: string}
        approved_by: {type: string, format: uuid, x-table: staff}
        permission_set_id: {type: string, format: uuid, x-table: permission_sets}
    shift_closes:
      description: "Scope: sales"
      type: object
      properties:
        id: {type: string, format: uuid}
        store_id: {type: string, format: uuid}
        shift_id: {type: string, format: uuid, x-table: shifts}
        staff_id: {type: string, format: uuid, x-table: staff}
        closed_at: {type: string, format: date-time}
        expected: {type: string, format: decimal}
        counted: {type: string, format: decimal}
        pieces: {description: JSON}
        changed_cash: {type: string, format: decimal}
        closed_on: {type: string, format: date}
    count_corrections:
      description: "Scope: sales"
      type: object
      properties:
        id: {type: string, format: uuid}
        store_id: {type: string, format: uuid}
        shift_id: {type: string, format: uuid, x-table: shifts}
        staff_id: {type: string, format: uuid, x-table: staff}
        corrected_at: {type: string, format: date-time}
        counted: {type: string, format: decimal}
        reason: {type: string}
    terminal_events:
      description: "Scope: sales"
      type: object
      properties:
        id: {type: string, format: uuid}
        store_id: {type: string, format: uuid}
        device_id: {type: string, format: uuid}
        staff_id: {type: string, format: uuid, x-table: staff}
        till: {type: string}
        shift_id: {type: string, format: uuid, x-table: shifts}
        happened_at: {type: string, format: date-time}
        business_day: {type: string, format: date}
        kind: {type: string}
        job_id: {type: string, format: uuid}
        amount: {type: string, format: decimal}
        details: {description: JSON}
    audit_events:
      description: "Scope: staff"
      type: object
      properties:
        id: {type: string, format: uuid}
        store_id: {type: string, format: uuid}
        device_id: {type: string, format: uuid}
        shift_id: {type: string, format: uuid, x-table: shifts}
        staff_id: {type: string, format: uuid, x-table: staff}
        happened_at: {type: string, format: date-time}
        business_day: {type: string, format: date}
        kind: {type: string}
        amount: {type: string, format: decimal}
        subject: {type: string}
        till: {type: string}
        reason: {type: string}
        approved_by: {type: string, format: uuid, x-table: staff}
        permission_set_id: {type: string, format: uuid, x-table: permission_sets}
    audit_reviews:
      description: "Scope: staff"
      type: object
      properties:
        id: {type: string, format: uuid}
        store_id: {type: string, format: uuid}
        subject_id: {type: string, format: uuid}
        staff_id: {type: string, format: uuid, x-table: staff}
        reviewed_at: {type: string, format: date-time}
    deliveries:
      description: "Scope: stock"
      type: object
      properties:
        id: {type: string, format: uuid}
        store_id: {type: string, format: uuid}
        staff_id: {type: string, format: uuid, x-table: staff}
        arrived_at: {type: string, format: date-time}
        supplier_id: {type: string, format: uuid, x-table: suppliers}
        note: {type: string}
        lines: {description: JSON}
        attachment: {type: string}
        attachment_name: {type: string}
        order_id: {type: string, format: uuid, x-table: purchase_orders}
    supplier_returns:
      description: "Scope: stock"
      type: object
      properties:
        id: {type: string, format: uuid}
        store_id: {type: string, format: uuid}
        staff_id: {type: string, format: uuid, x-table: staff}
        sent_at: {type: string, format: date-time}
        supplier_id: {type: string, format: uuid, x-table: suppliers}
        note: {type: string}
        lines: {description: JSON}
    transfers:
      description: "Scope: stock"
      type: object
      properties:
        id: {type: string, format: uuid}
        staff_id: {type: string, format: uuid, x-table: staff}
        sent_at: {type: string, format: date-time}
        from_store_id: {type: string, format: uuid, x-table: stores}
        to_store_id: {type: string, format: uuid, x-table: stores}
        note: {type: string}
        lines: {description: JSON}
    transfer_arrivals:
      description: "Scope: stock"
      type: object
      properties:
        id: {type: string, format: uuid}
        staff_id: {type: string, format: uuid, x-table: staff}
        arrived_at: {type: string, format: date-time}
        effective_at: {type: string, format: date-time}
        transfer_id: {type: string, format: uuid, x-table: transfers}
        at_store_id: {type: string, format: uuid, x-table: stores}
        lines: {description: JSON}
    stock_movements:
      description: "Scope: stock"
      type: object
      properties:
        id: {type: string, format: uuid}
        store_id: {type: string, format: uuid}
        product_id: {type: string, format: uuid, x-table: products}
        qty_delta: {type: string, format: decimal}
        reason: {type: string}
        sale_id: {type: string, format: uuid, x-table: sales}
        moved_at: {type: string, format: date-time}
        counted: {type: string, format: decimal}
        effective_at: {type: string, format: date-time}
        staff_id: {type: string, format: uuid, x-table: staff}
        note: {type: string}
        seen_from: {type: string, format: date-time}
        seen_until: {type: string, format: date-time}
    stocktakes:
      description: "Scope: stock"
      type: object
      properties:
        id: {type: string, format: uuid}
        store_id: {type: string, format: uuid}
        staff_id: {type: string, format: uuid, x-table: staff}
        started_at: {type: string, format: date-time}
        category_id: {type: string, format: uuid, x-table: categories}
    stocktake_counts:
      description: "Scope: stock"
      type: object
      properties:
        id: {type: string, format: uuid}
        store_id: {type: string, format: uuid}
        stocktake_id: {type: string, format: uuid, x-table: stocktakes}
        product_id: {type: string, format: uuid, x-table: products}
        staff_id: {type: string, format: uuid, x-table: staff}
        till: {type: string}
        qty: {type: string, format: decimal}
        level: {type: string, format: decimal}
        moved_at: {type: string, format: date-time}
        effective_at: {type: string, format: date-time}
        seen_from: {type: string, format: date-time}
        seen_until: {type: string, format: date-time}
        replaces: {type: boolean}
    stocktake_lines:
      description: "Scope: stock"
      type: object
      properties:
        id: {type: string, format: uuid}
        store_id: {type: string, format: uuid}
        close_id: {type: string, format: uuid, x-table: stocktake_closes}
        product_id: {type: string, format: uuid, x-table: products}
        sku: {type: string}
        name: {type: string}
        expected: {type: string, format: decimal}
        counted: {type: string, format: decimal}
        unit_cost: {type: string, format: decimal}
        tills: {type: string}
    stocktake_closes:
      description: "Scope: stock"
      type: object
      properties:
        id: {type: string, format: uuid}
        store_id: {type: string, format: uuid}
        stocktake_id: {type: string, format: uuid, x-table: stocktakes}
        staff_id: {type: string, format: uuid, x-table: staff}
        closed_at: {type: string, format: date-time}
        abandoned: {type: boolean}
        counted: {type: integer}
        not_counted: {type: integer}
        variance: {type: string, format: decimal}
    reorder_levels:
      description: "Scope: stock"
      type: object
      properties:
        id: {type: string, format: uuid}
        product_id: {type: string, format: uuid, x-table: products}
        for_store_id: {type: string, format: uuid, x-table: stores}
        level: {type: string, format: decimal}
        target: {type: string, format: decimal}
        version: {type: integer}
        created_at: {type: string, format: date-time}
        updated_at: {type: string, format: date-time}
        deleted_at: {type: string, format: date-time}
        last_modified_by_device_id: {type: string, format: uuid}
    purchase_orders:
      description: "Scope: stock"
      type: object
      properties:
        id: {type: string, format: uuid}
        number: {type: string}
        staff_id: {type: string, format: uuid, x-table: staff}
        ordered_at: {type: string, format: date-time}
        supplier_id: {type: string, format: uuid, x-table: suppliers}
        for_store_id: {type: string, format: uuid, x-table: stores}
        note: {type: string}
        lines: {description: JSON}
    order_arrivals:
      description: "Scope: stock"
      type: object
      properties:
        id: {type: string, format: uuid}
        order_id: {type: string, format: uuid, x-table: purchase_orders}
        staff_id: {type: string, format: uuid, x-table: staff}
        arrived_at: {type: string, format: date-time}
        at_store_id: {type: string, format: uuid, x-table: stores}
        lines: {description: JSON}
    order_closes:
      description: "Scope: stock"
      type: object
      properties:
        id: {type: string, format: uuid}
        order_id: {type: string, format: uuid, x-table: purchase_orders}
        staff_id: {type: string, format: uuid, x-table: staff}
        closed_at: {type: string, format: date-time}
    balance_entries:
      description: "Scope: balances"
      type: object
      properties:
        id: {type: string, format: uuid}
        kind: {type: string}
        holder_id: {type: string, format: uuid}
        label: {type: string}
        amount: {type: string, format: decimal}
        reason: {type: string}
        hold_id: {type: string, format: uuid}
        unchecked: {type: boolean}
        lifted_by: {type: string, format: uuid, x-table: staff}
        balance_after: {type: string, format: decimal}
        expires_on: {type: string, format: date}
        other_id: {type: string, format: uuid}
        note: {type: string}
        sale_id: {type: string, format: uuid, x-table: sales}
        receipt: {type: string}
        at_store_id: {type: string, format: uuid, x-table: stores}
        staff_id: {type: string, format: uuid, x-table: staff}
        device_id: {type: string, format: uuid}
        made_at: {type: string, format: date-time}
        business_day: {type: string, format: date}
    balances:
      description: "Scope: balances"
      type: object
      properties:
        id: {type: string}
        holder_id: {type: string, format: uuid}
        kind: {type: string}
        amount: {type: string, format: decimal}
        version: {type: integer}
    balance_holds:
      description: "Scope: balances"
      type: object
      properties:
        id: {type: string, format: uuid}
        kind: {type: string}
        holder_id: {type: string, format: uuid}
        label: {type: string}
        amount: {type: string, format: decimal}
        taker_id: {type: string, format: uuid}
        taker: {type: string}
        held_at: {type: string, format: date-time}
    hold_releases:
      description: "Scope: balances"
      type: object
      properties:
        id: {type: string, format: uuid}
        hold_id: {type: string, format: uuid}
        device_id: {type: string, format: uuid}
        staff_id: {type: string, format: uuid, x-table: staff}
        by_manager: {type: boolean}
        released_at: {type: string, format: date-time}
    letterheads:
      description: "Scope: sales"
      type: object
      properties:
        id: {type: string, format: uuid}
        store_id: {type: string, format: uuid}
        digest: {type: string}
        details: {description: JSON}
    sale_lines:
      description: "Scope: sales"
      type: object
      properties:
        id: {type: string, format: uuid}
        store_id: {type: string, format: uuid}
        sale_id: {type: string, format: uuid, x-table: sales}
        position: {type: integer}
        product_id: {type: string, format: uuid, x-table: products}
        sku: {type: string}
        name: {type: string}
        unit: {type: string}
        qty: {type: string, format: decimal}
        unit_price: {type: string, format: decimal}
        list_price: {type: string, format: decimal}
        unit_cost: {type: string, format: decimal}
        discount: {type: string, format: decimal}
        basket_discount: {type: string, format: decimal}
        amount: {type: string, format: decimal}
        net: {type: string, format: decimal}
        tax: {type: string, format: decimal}
        tax_shares: {description: JSON}
        refunded_position: {type: integer}
        note: {type: string}
        kind: {type: string}
        adjustment_shares: {description: JSON}
        part_of_piece: {type: boolean}
        never_discounted: {type: boolean}
        parent_position: {type: integer}
        category_id: {type: string, format: uuid, x-table: categories}
        pack_size: {type: string, format: decimal}
        balance_kind: {type: string}
        holder_id: {type: string, format: uuid}
        weight_source: {type: string}
        tare: {type: string, format: decimal}
    sale_taxes:
      description: "Scope: sales"
      type: object
      properties:
        id: {type: string, format: uuid}
        store_id: {type: string, format: uuid}
        sale_id: {type: string, format: uuid, x-table: sales}
        position: {type: integer}
        tax_id: {type: string, format: uuid, x-table: taxes}
        name: {type: string}
        rate: {type: string, format: decimal}
        base: {type: string, format: decimal}
        amount: {type: string, format: decimal}
    sale_promotions:
      description: "Scope: sales"
      type: object
      properties:
        id: {type: string, format: uuid}
        store_id: {type: string, format: uuid}
        sale_id: {type: string, format: uuid, x-table: sales}
        promotion_id: {type: string, format: uuid, x-table: promotions}
        name: {type: string}
        uses: {type: integer}
        saving: {type: string, format: decimal}
        net: {type: string, format: decimal}
        costed_net: {type: string, format: decimal}
        cost: {type: string, format: decimal}
    payments:
      description: "Scope: sales"
      type: object
      properties:
        id: {type: string, format: uuid}
        store_id: {type: string, format: uuid}
        sale_id: {type: string, format: uuid, x-table: sales}
        position: {type: integer}
        method: {type: string}
        amount: {type: string, format: decimal}
        tendered: {type: string, format: decimal}
        reference: {type: string}
        exchanged: {type: string, format: decimal}
        kind: {type: string}
        reverses_id: {type: string, format: uuid, x-table: payments}
        tip: {type: string, format: decimal}
        cashback: {type: string, format: decimal}
        covers: {description: JSON}
        holder_id: {type: string, format: uuid}
        points: {type: integer}
        terminal: {description: JSON}
        terminal_key: {type: string}
        by_hand: {type: boolean}
    sales:
      description: "Scope: sales"
      type: object
      properties:
        id: {type: string, format: uuid}
        store_id: {type: string, format: uuid}
        device_id: {type: string, format: uuid}
        shift_id: {type: string, format: uuid, x-table: shifts}
        staff_id: {type: string, format: uuid, x-table: staff}
        receipt: {type: string}
        business_day: {type: string, format: date}
        sold_at: {type: string, format: date-time}
        currency: {type: string}
        prices_include_tax: {type: boolean}
        discount: {type: string, format: decimal}
        net: {type: string, format: decimal}
        tax: {type: string, format: decimal}
        total: {type: string, format: decimal}
        rounding: {type: string, format: decimal}
        change: {type: string, format: decimal}
        created_offline: {type: boolean}
        offline_duration_ms: {type: integer}
        refund_of: {type: string, format: uuid, x-table: sales}
        without_receipt: {type: boolean}
        exchange_for: {type: string, format: uuid, x-table: sales}
        customer_id: {type: string, format: uuid, x-table: customers}
        note: {type: string}
        letterhead_id: {type: string, format: uuid, x-table: letterheads}
        customer_copy_id: {type: string, format: uuid, x-table: customer_copies}
        adjustments: {description: JSON}
        pin_overdue: {type: boolean}
        checked_age: {type: integer}
        reason: {type: string}
        refunded_receipt: {type: string}
        sold_at_store_id: {type: string, format: uuid, x-table: stores}
        approved_by: {type: string, format: uuid, x-table: staff}
        permission_set_id: {type: string, format: uuid, x-table: permission_sets}
    tender_changes:
      description: "Scope: sales"
      type: object
      properties:
        id: {type: string, format: uuid}
        store_id: {type: string, format: uuid}
        sale_id: {type: string, format: uuid, x-table: sales}
        payment_id: {type: string, format: uuid, x-table: payments}
        shift_id: {type: string, format: uuid, x-table: shifts}
        staff_id: {type: string, format: uuid, x-table: staff}
        approved_by: {type: string, format: uuid, x-table: staff}
        changed_at: {type: string, format: date-time}
        method: {type: string}
        kind: {type: string}
        amount: {type: string, format: decimal}
        reference: {type: string}
        reason: {type: string}
    return_holds:
      description: "Scope: sales"
      type: object
      properties:
        id: {type: string, format: uuid}
        store_id: {type: string, format: uuid}
        sale_id: {type: string, format: uuid, x-table: sales}
        refund_id: {type: string, format: uuid, x-table: sales}
        lines: {description: JSON}
        taker_id: {type: string, format: uuid}
        taker: {type: string}
        held_at: {type: string, format: date-time}
    returns_elsewhere:
      description: "Scope: sales"
      type: object
      properties:
        id: {type: string, format: uuid}
        store_id: {type: string, format: uuid}
        sale_id: {type: string, format: uuid, x-table: sales}
        refund_id: {type: string, format: uuid, x-table: sales}
        at_store_id: {type: string, format: uuid, x-table: stores}
        returned_at: {type: string, format: date-time}
        rows: {description: JSON}
    book_settings:
      description: "Scope: sales"
      type: object
      properties:
        id: {type: string, format: uuid}
        name: {type: string}
        value: {type: string}
        version: {type: integer}
        created_at: {type: string, format: date-time}
        updated_at: {type: string, format: date-time}
        deleted_at: {type: string, format: date-time}
        last_modified_by_device_id: {type: string, format: uuid}
    invoices:
      description: "Scope: customers"
      type: object
      properties:
        id: {type: string, format: uuid}
        number: {type: string}
        series: {type: string}
        serial: {type: integer}
        sale_id: {type: string, format: uuid, x-table: sales}
        receipt: {type: string}
        customer_id: {type: string, format: uuid, x-table: customers}
        at_store_id: {type: string, format: uuid, x-table: stores}
        staff_id: {type: string, format: uuid, x-table: staff}
        device_id: {type: string, format: uuid}
        issued_at: {type: string, format: date-time}
        issued_on: {type: string, format: date}
        total: {type: string, format: decimal}
        details: {description: JSON}
