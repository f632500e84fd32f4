<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="es" sourcelanguage="en">
<context>
    <name>AccountSheet</name>
    <message>
        <source>Account</source>
        <translation>Cuenta</translation>
    </message>
    <message>
        <source>Points</source>
        <translation>Puntos</translation>
    </message>
    <message>
        <source>Statement</source>
        <translation>Extracto</translation>
    </message>
</context>
<context>
    <name>AdjustSheet</name>
    <message>
        <source>Write off: %1</source>
        <translation>Dar de baja: %1</translation>
    </message>
    <message>
        <source>Adjust: %1</source>
        <translation>Ajustar: %1</translation>
    </message>
    <message>
        <source>Points</source>
        <translation>Puntos</translation>
    </message>
    <message>
        <source>Amount, or nothing for all</source>
        <translation>Importe, o nada para todo</translation>
    </message>
    <message>
        <source>Amount</source>
        <translation>Importe</translation>
    </message>
    <message>
        <source>Adjust</source>
        <translation>Ajustar</translation>
    </message>
    <message>
        <source>They owe less</source>
        <translation>Debe menos</translation>
    </message>
    <message>
        <source>They owe more</source>
        <translation>Debe más</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Sumar</translation>
    </message>
    <message>
        <source>Take off</source>
        <translation>Restar</translation>
    </message>
    <message>
        <source>Reason</source>
        <translation>Motivo</translation>
    </message>
    <message>
        <source>No money changes hands. It goes into the audit trail under your name.</source>
        <translation>No se mueve dinero. Queda en la auditoría a su nombre.</translation>
    </message>
    <message>
        <source>Write off all of it</source>
        <translation>Dar de baja todo</translation>
    </message>
    <message>
        <source>Write off %1</source>
        <translation>Dar de baja %1</translation>
    </message>
</context>
<context>
    <name>ApprovalSheet</name>
    <message>
        <source>A manager must approve</source>
        <translation>Debe aprobarlo un encargado</translation>
    </message>
    <message>
        <source>Approve</source>
        <translation>Aprobar</translation>
    </message>
    <message>
        <source>No manager has a PIN in this store. Lock the till and let one sign in: the basket stays.</source>
        <translation>Ningún encargado tiene PIN en esta tienda. Bloquee la caja para que uno inicie sesión: la cesta se conserva.</translation>
    </message>
    <message>
        <source>An owner must approve</source>
        <translation>Debe aprobarlo un propietario</translation>
    </message>
    <message>
        <source>No owner has a PIN in this store. Lock the till and let one sign in: the basket stays.</source>
        <translation>Ningún propietario tiene PIN en esta tienda. Bloquee la caja para que entre uno: la cesta se conserva.</translation>
    </message>
</context>
<context>
    <name>AuditScreen</name>
    <message>
        <source>See the receipt</source>
        <translation>Ver el tique</translation>
    </message>
    <message>
        <source>Mark as reviewed</source>
        <translation>Marcar como revisado</translation>
    </message>
    <message>
        <source>Reviewed</source>
        <translation>Revisado</translation>
    </message>
    <message>
        <source>Reviewed too</source>
        <translation>Incluir revisados</translation>
    </message>
    <message>
        <source>Mark these %1</source>
        <translation>Marcar estos %1</translation>
    </message>
    <message>
        <source>Mark these</source>
        <translation>Marcar estos</translation>
    </message>
    <message>
        <source>All kinds</source>
        <translation>Todos los tipos</translation>
    </message>
    <message>
        <source>Long offline</source>
        <translation>Larga desconexión</translation>
    </message>
    <message>
        <source>Overrides</source>
        <translation>Cambios de precio</translation>
    </message>
    <message>
        <source>Voids</source>
        <translation>Anulaciones</translation>
    </message>
    <message>
        <source>Refunds</source>
        <translation>Reembolsos</translation>
    </message>
    <message>
        <source>No-sales</source>
        <translation>Cajón sin venta</translation>
    </message>
    <message>
        <source>Failed sign-ins</source>
        <translation>Accesos fallidos</translation>
    </message>
    <message>
        <source>Any day</source>
        <translation>Cualquier día</translation>
    </message>
    <message>
        <source>Today</source>
        <translation>Hoy</translation>
    </message>
    <message>
        <source>Last 7 days</source>
        <translation>Últimos 7 días</translation>
    </message>
    <message>
        <source>Last 30 days</source>
        <translation>Últimos 30 días</translation>
    </message>
    <message>
        <source>Nothing to look over</source>
        <translation>Nada que revisar</translation>
    </message>
    <message>
        <source>Refunds, overrides, voids, no-sales, failed sign-ins and sales made long offline show here. The filters above may be hiding some.</source>
        <translation>Aquí aparecen reembolsos, cambios de precio, anulaciones, aperturas del cajón sin venta, accesos fallidos y ventas tras una larga desconexión. Los filtros de arriba pueden ocultar algunos.</translation>
    </message>
    <message>
        <source>Paid in and out</source>
        <translation>Entradas y salidas</translation>
    </message>
</context>
<context>
    <name>BackupCard</name>
    <message>
        <source>Backups</source>
        <translation>Copias de seguridad</translation>
    </message>
    <message>
        <source>They stay on this computer. A folder on another disk is safer.</source>
        <translation>Se quedan en este equipo. Es más segura una carpeta en otro disco.</translation>
    </message>
    <message>
        <source>This till&apos;s recovery code opens them on any computer.</source>
        <translation>El código de recuperación de esta caja las abre en cualquier equipo.</translation>
    </message>
    <message>
        <source>Folder</source>
        <translation>Carpeta</translation>
    </message>
    <message>
        <source>With the till&apos;s data</source>
        <translation>Con los datos de la caja</translation>
    </message>
    <message>
        <source>Choose a folder</source>
        <translation>Elegir una carpeta</translation>
    </message>
    <message>
        <source>Backing up…</source>
        <translation>Copiando…</translation>
    </message>
    <message>
        <source>Back up now</source>
        <translation>Hacer copia ahora</translation>
    </message>
    <message>
        <source>No owner has seen this till&apos;s recovery code, which opens its backups. An owner sees it on signing in here with a password.</source>
        <translation>Ningún propietario ha visto el código de recuperación de esta caja, que abre sus copias de seguridad. Un propietario lo ve al iniciar sesión aquí con contraseña.</translation>
    </message>
</context>
<context>
    <name>BalanceTenders</name>
    <message>
        <source>Gift card</source>
        <translation>Tarjeta regalo</translation>
    </message>
</context>
<context>
    <name>BalancesScreen</name>
    <message>
        <source>While a till or a web shop takes a payment, the server holds that much of the balance. Release a hold only if that payment will not be made: its till may have made the sale and gone offline.</source>
        <translation>Mientras una caja o una tienda web cobra, el servidor retiene esa parte del saldo. Libere una retención solo si ese pago no se va a hacer: su caja puede haber cerrado la venta y estar sin conexión.</translation>
    </message>
    <message>
        <source>Unblock</source>
        <translation>Desbloquear</translation>
    </message>
    <message>
        <source>Block</source>
        <translation>Bloquear</translation>
    </message>
    <message>
        <source>Replace card</source>
        <translation>Sustituir tarjeta</translation>
    </message>
    <message>
        <source>Adjust</source>
        <translation>Ajustar</translation>
    </message>
    <message>
        <source>Write off</source>
        <translation>Dar de baja</translation>
    </message>
    <message>
        <source>Statement</source>
        <translation>Extracto</translation>
    </message>
    <message>
        <source>Release</source>
        <translation>Liberar</translation>
    </message>
    <message>
        <source>Gift cards</source>
        <translation>Tarjetas regalo</translation>
    </message>
    <message>
        <source>Accounts</source>
        <translation>Cuentas</translation>
    </message>
    <message>
        <source>Points</source>
        <translation>Puntos</translation>
    </message>
    <message>
        <source>Holds</source>
        <translation>Retenido</translation>
    </message>
    <message>
        <source>Find a gift card</source>
        <translation>Buscar una tarjeta regalo</translation>
    </message>
    <message>
        <source>Find a customer</source>
        <translation>Buscar un cliente</translation>
    </message>
    <message>
        <source>Its code, the end of that, or a receipt</source>
        <translation>Su código, el final o un tique</translation>
    </message>
    <message>
        <source>Name, phone or email</source>
        <translation>Nombre, teléfono o correo</translation>
    </message>
    <message>
        <source>Import</source>
        <translation>Importar</translation>
    </message>
    <message>
        <source>Nothing matches</source>
        <translation>Sin resultados</translation>
    </message>
    <message>
        <source>Nothing is held</source>
        <translation>No hay nada retenido</translation>
    </message>
    <message>
        <source>Nothing yet</source>
        <translation>Todavía nada</translation>
    </message>
    <message>
        <source>Sell a card with Gift card on the sale screen, or import those that you have sold before.</source>
        <translation>Venda una con «Tarjeta regalo» en la pantalla de venta, o importe las que ya vendió.</translation>
    </message>
    <message>
        <source>Give a customer a credit limit under Customers, or import what they owe.</source>
        <translation>Dé un límite de crédito a un cliente en «Clientes», o importe lo que deben.</translation>
    </message>
    <message>
        <source>A customer earns points when they are added to a sale.</source>
        <translation>Un cliente gana puntos cuando se le añade a una venta.</translation>
    </message>
</context>
<context>
    <name>Banner</name>
    <message>
        <source>Dismiss</source>
        <translation>Descartar</translation>
    </message>
</context>
<context>
    <name>BarcodeSheet</name>
    <message>
        <source>Make barcodes</source>
        <translation>Crear códigos de barras</translation>
    </message>
    <message>
        <source>Each of these that has no barcode gets one for use in your own stores. Then print it with Labels.</source>
        <translation>Los que no tengan código de barras reciben uno para sus propias tiendas. Después, imprímalo con «Etiquetas».</translation>
    </message>
</context>
<context>
    <name>BasketPanel</name>
    <message>
        <source>Basket</source>
        <translation>Cesta</translation>
    </message>
    <message>
        <source>Discount</source>
        <translation>Descuento</translation>
    </message>
    <message>
        <source>Void</source>
        <translation>Anular</translation>
    </message>
    <message>
        <source>Make this an ordinary sale</source>
        <translation>Convertir en venta normal</translation>
    </message>
    <message>
        <source>Take the customer off the sale</source>
        <translation>Quitar el cliente de la venta</translation>
    </message>
    <message>
        <source>Remove the note</source>
        <translation>Quitar la nota</translation>
    </message>
    <message>
        <source>What is coming back?</source>
        <translation>¿Qué se devuelve?</translation>
    </message>
    <message>
        <source>Ready to sell</source>
        <translation>Listo para vender</translation>
    </message>
    <message>
        <source>What are they taking instead?</source>
        <translation>¿Qué se lleva a cambio?</translation>
    </message>
    <message>
        <source>Scan an item, or tap its tile.</source>
        <translation>Escanee un artículo o toque su botón.</translation>
    </message>
    <message>
        <source>Give back</source>
        <translation>Devolver</translation>
    </message>
    <message>
        <source>Pay</source>
        <translation>Cobrar</translation>
    </message>
    <message>
        <source>To pay</source>
        <translation>A pagar</translation>
    </message>
    <message>
        <source>Void the basket?</source>
        <translation>¿Anular la cesta?</translation>
    </message>
    <message>
        <source>This removes %1. No sale is made, and the void is recorded.</source>
        <translation>Se quita todo (%1). No se hace ninguna venta y la anulación queda registrada.</translation>
    </message>
    <message>
        <source>Take the coupons off the sale</source>
        <translation>Quitar los cupones de la venta</translation>
    </message>
</context>
<context>
    <name>BooksScreen</name>
    <message>
        <source>Journal</source>
        <translation>Diario</translation>
    </message>
    <message>
        <source>Invoices</source>
        <translation>Facturas</translation>
    </message>
    <message>
        <source>Account numbers</source>
        <translation>Números de cuenta</translation>
    </message>
    <message>
        <source>Save the journal</source>
        <translation>Guardar el diario</translation>
    </message>
    <message>
        <source>Nothing to book in these days</source>
        <translation>Nada que contabilizar en estos días</translation>
    </message>
    <message>
        <source>The journal has one entry for each store and day. Choose other days above.</source>
        <translation>El diario tiene un asiento por tienda y día. Elija otros días arriba.</translation>
    </message>
    <message>
        <source>Those of all stores. Once issued, none ever changes.</source>
        <translation>Las de todas las tiendas. Una vez emitidas, nunca cambian.</translation>
    </message>
    <message>
        <source>Export this list</source>
        <translation>Exportar esta lista</translation>
    </message>
    <message>
        <source>Save the chosen one</source>
        <translation>Guardar la elegida</translation>
    </message>
    <message>
        <source>No invoices yet</source>
        <translation>Aún no hay facturas</translation>
    </message>
    <message>
        <source>Type the numbers that your bookkeeper uses. Every store shares them, and DATEV needs one for each account that is posted to.</source>
        <translation>Escriba los números que usa su contable. Valen para todas las tiendas, y DATEV necesita uno para cada cuenta con apuntes.</translation>
    </message>
    <message>
        <source>A manager types the numbers that you use here.</source>
        <translation>Un encargado escribe aquí los números que usted usa.</translation>
    </message>
    <message>
        <source>CSV</source>
        <translation>CSV</translation>
    </message>
    <message>
        <source>Choose a sale under Receipts, and press Invoice.</source>
        <translation>Elija una venta en «Tiques» y pulse «Factura».</translation>
    </message>
</context>
<context>
    <name>BulkEditSheet</name>
    <message>
        <source>Category</source>
        <translation>Categoría</translation>
    </message>
    <message>
        <source>Supplier</source>
        <translation>Proveedor</translation>
    </message>
    <message>
        <source>Brand</source>
        <translation>Marca</translation>
    </message>
    <message>
        <source>Cost</source>
        <translation>Coste</translation>
    </message>
    <message>
        <source>Case size</source>
        <translation>Uds. por caja</translation>
    </message>
    <message>
        <source>Reorder at</source>
        <translation>Stock mínimo</translation>
    </message>
    <message>
        <source>Delete them</source>
        <translation>Eliminarlos</translation>
    </message>
    <message>
        <source>Change many products</source>
        <translation>Cambiar varios productos</translation>
    </message>
    <message>
        <source>Empty it on all of them</source>
        <translation>Vaciarlo en todos</translation>
    </message>
    <message>
        <source>Set it on all of them</source>
        <translation>Ponerlo en todos</translation>
    </message>
    <message>
        <source>They leave every till. Their sales and their stock history stay.</source>
        <translation>Desaparecen de todas las cajas. Sus ventas y su historial de stock se conservan.</translation>
    </message>
</context>
<context>
    <name>CardSheet</name>
    <message>
        <source>Scan the card, or type its code</source>
        <translation>Escanee la tarjeta o escriba su código</translation>
    </message>
    <message>
        <source>Check balance</source>
        <translation>Consultar saldo</translation>
    </message>
    <message>
        <source>Make a new code, to print</source>
        <translation>Crear un código nuevo para imprimir</translation>
    </message>
    <message>
        <source>Scanned: %1</source>
        <translation>Escaneado: %1</translation>
    </message>
</context>
<context>
    <name>CategorySheet</name>
    <message>
        <source>Categories</source>
        <translation>Categorías</translation>
    </message>
</context>
<context>
    <name>ChecklistSheet</name>
    <message>
        <source>Done</source>
        <translation>Listo</translation>
    </message>
    <message>
        <source>Skipped</source>
        <translation>Omitido</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>Deshacer</translation>
    </message>
    <message>
        <source>Getting started</source>
        <translation>Primeros pasos</translation>
    </message>
    <message>
        <source>Products</source>
        <translation>Productos</translation>
    </message>
    <message>
        <source>Import your old till&apos;s file, or a spreadsheet.</source>
        <translation>Importe el archivo de su caja anterior o una hoja de cálculo.</translation>
    </message>
    <message>
        <source>Import products</source>
        <translation>Importar productos</translation>
    </message>
    <message>
        <source>Skip</source>
        <translation>Omitir</translation>
    </message>
    <message>
        <source>Staff</source>
        <translation>Personal</translation>
    </message>
    <message>
        <source>Give each person a PIN of their own.</source>
        <translation>Dé a cada persona su propio PIN.</translation>
    </message>
    <message>
        <source>Add people</source>
        <translation>Añadir personas</translation>
    </message>
    <message>
        <source>I work alone</source>
        <translation>Trabajo a solas</translation>
    </message>
    <message>
        <source>Receipt printer</source>
        <translation>Impresora de tiques</translation>
    </message>
    <message>
        <source>Choose it, and print a test page.</source>
        <translation>Elíjala e imprima una página de prueba.</translation>
    </message>
    <message>
        <source>Choose a printer</source>
        <translation>Elegir impresora</translation>
    </message>
    <message>
        <source>No printer</source>
        <translation>Sin impresora</translation>
    </message>
    <message>
        <source>Backup folder</source>
        <translation>Carpeta de copias</translation>
    </message>
    <message>
        <source>A USB stick or another disk keeps your sales if this computer fails.</source>
        <translation>Una memoria USB u otro disco conserva sus ventas si este ordenador falla.</translation>
    </message>
    <message>
        <source>Choose a folder</source>
        <translation>Elegir una carpeta</translation>
    </message>
    <message>
        <source>A test sale</source>
        <translation>Una venta de prueba</translation>
    </message>
    <message>
        <source>Check the tax on its receipt. It is a real sale, so then refund it under Receipts.</source>
        <translation>Compruebe el impuesto del tique. Es una venta real: reembólsela después en «Tiques».</translation>
    </message>
    <message>
        <source>Ring a sale</source>
        <translation>Hacer una venta</translation>
    </message>
</context>
<context>
    <name>ChoiceField</name>
    <message>
        <source>New: %1</source>
        <translation>Nuevo: %1</translation>
    </message>
</context>
<context>
    <name>ChoiceRows</name>
    <message>
        <source>Choices</source>
        <translation>Opciones</translation>
    </message>
    <message>
        <source>For example: Oat milk</source>
        <translation>Por ejemplo: Leche de avena</translation>
    </message>
    <message>
        <source>Another</source>
        <translation>Otra</translation>
    </message>
    <message>
        <source>Price</source>
        <translation>Precio</translation>
    </message>
    <message>
        <source>Free</source>
        <translation>Gratis</translation>
    </message>
</context>
<context>
    <name>ClosingSheet</name>
    <message>
        <source>1 sale is not on the server yet</source>
        <translation>1 venta aún no está en el servidor</translation>
    </message>
    <message>
        <source>%1 sales are not on the server yet</source>
        <translation>%1 ventas aún no están en el servidor</translation>
    </message>
    <message>
        <source>Trying once more…</source>
        <translation>Intentándolo una vez más…</translation>
    </message>
    <message>
        <source>Close anyway</source>
        <translation>Cerrar igualmente</translation>
    </message>
    <message>
        <source>Keep the till open</source>
        <translation>Dejar la caja abierta</translation>
    </message>
    <message>
        <source>The server cannot take sales just now. They are safe on this till, and go up when it is next open and online.</source>
        <translation>El servidor no puede recibir ventas ahora. Están a salvo en esta caja y se enviarán cuando vuelva a abrirse con conexión.</translation>
    </message>
</context>
<context>
    <name>CountSheet</name>
    <message>
        <source>Count notes and coins</source>
        <translation>Contar billetes y monedas</translation>
    </message>
    <message>
        <source>How many</source>
        <translation>Cuántos</translation>
    </message>
    <message>
        <source>Next</source>
        <translation>Siguiente</translation>
    </message>
    <message>
        <source>Done</source>
        <translation>Listo</translation>
    </message>
    <message>
        <source>Use this count: %1</source>
        <translation>Usar este recuento: %1</translation>
    </message>
</context>
<context>
    <name>CounterScreen</name>
    <message>
        <source>Print</source>
        <translation>Imprimir</translation>
    </message>
</context>
<context>
    <name>CustomerDisplay</name>
    <message>
        <source>Customer display</source>
        <translation>Pantalla del cliente</translation>
    </message>
    <message>
        <source>To give back</source>
        <translation>A devolver</translation>
    </message>
    <message>
        <source>To pay</source>
        <translation>A pagar</translation>
    </message>
    <message>
        <source>Thank you</source>
        <translation>Gracias</translation>
    </message>
    <message>
        <source>Welcome</source>
        <translation>Le damos la bienvenida</translation>
    </message>
</context>
<context>
    <name>CustomerSheet</name>
    <message>
        <source>Edit customer</source>
        <translation>Editar cliente</translation>
    </message>
    <message>
        <source>New customer</source>
        <translation>Nuevo cliente</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nombre</translation>
    </message>
    <message>
        <source>Phone</source>
        <translation>Teléfono</translation>
    </message>
    <message>
        <source>Email</source>
        <translation>Correo</translation>
    </message>
    <message>
        <source>Note, for staff only</source>
        <translation>Nota, solo para el personal</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Guardar</translation>
    </message>
    <message>
        <source>Company</source>
        <translation>Empresa</translation>
    </message>
    <message>
        <source>Tax number</source>
        <translation>Número fiscal</translation>
    </message>
    <message>
        <source>Address</source>
        <translation>Dirección</translation>
    </message>
    <message>
        <source>Postcode</source>
        <translation>Código postal</translation>
    </message>
    <message>
        <source>Country</source>
        <translation>País</translation>
    </message>
    <message>
        <source>Town or city</source>
        <translation>Localidad</translation>
    </message>
    <message>
        <source>Group, for its prices and offers</source>
        <translation>Grupo, para sus precios y ofertas</translation>
    </message>
    <message>
        <source>Member&apos;s card</source>
        <translation>Tarjeta de cliente</translation>
    </message>
    <message>
        <source>Scan it, or type its number</source>
        <translation>Escanéela o escriba su número</translation>
    </message>
    <message>
        <source>Credit limit</source>
        <translation>Límite de crédito</translation>
    </message>
    <message>
        <source>Cannot pay later</source>
        <translation>No puede pagar después</translation>
    </message>
</context>
<context>
    <name>CustomersScreen</name>
    <message>
        <source>Edit</source>
        <translation>Editar</translation>
    </message>
    <message>
        <source>Add to the sale</source>
        <translation>Añadir a la venta</translation>
    </message>
    <message>
        <source>Find a customer</source>
        <translation>Buscar un cliente</translation>
    </message>
    <message>
        <source>Name, phone or email</source>
        <translation>Nombre, teléfono o correo</translation>
    </message>
    <message>
        <source>New customer</source>
        <translation>Nuevo cliente</translation>
    </message>
    <message>
        <source>No customers yet</source>
        <translation>Aún no hay clientes</translation>
    </message>
    <message>
        <source>Nobody matches</source>
        <translation>Sin resultados</translation>
    </message>
    <message>
        <source>Press New customer to add one. Their purchases are then kept together.</source>
        <translation>Pulse Nuevo cliente para añadir uno. Así sus compras quedan agrupadas.</translation>
    </message>
    <message>
        <source>Compare</source>
        <translation>Comparar</translation>
    </message>
    <message>
        <source>Take a payment</source>
        <translation>Cobrar a cuenta</translation>
    </message>
    <message>
        <source>History</source>
        <translation>Historial</translation>
    </message>
    <message>
        <source>Name, phone, email or card</source>
        <translation>Nombre, teléfono, correo o tarjeta</translation>
    </message>
    <message>
        <source>Their data</source>
        <translation>Sus datos</translation>
    </message>
    <message>
        <source>All stores</source>
        <translation>Todas las tiendas</translation>
    </message>
    <message>
        <source>1 customer may be here twice.</source>
        <translation>Puede que 1 cliente esté repetido.</translation>
    </message>
    <message>
        <source>%L1 customers may be here twice.</source>
        <translation>Puede que %L1 clientes estén repetidos.</translation>
    </message>
    <message>
        <source>Import</source>
        <translation>Importar</translation>
    </message>
</context>
<context>
    <name>DoublesSheet</name>
    <message>
        <source>Are these one person?</source>
        <translation>¿Son la misma persona?</translation>
    </message>
    <message>
        <source>Making them one adds up their balances and joins their purchases. The one on the left stays, and gains the details that it lacks. It cannot be undone.</source>
        <translation>Al unirlos se suman sus saldos y se juntan sus compras. El de la izquierda se queda y recibe los datos que le faltan. No se puede deshacer.</translation>
    </message>
    <message>
        <source>Later</source>
        <translation>Después</translation>
    </message>
    <message>
        <source>Two people</source>
        <translation>Dos personas</translation>
    </message>
    <message>
        <source>Make them one</source>
        <translation>Unirlos</translation>
    </message>
</context>
<context>
    <name>DrawerSheet</name>
    <message>
        <source>Open a shift</source>
        <translation>Abrir un turno</translation>
    </message>
    <message>
        <source>Cash paid in</source>
        <translation>Entrada de efectivo</translation>
    </message>
    <message>
        <source>Cash paid out</source>
        <translation>Salida de efectivo</translation>
    </message>
    <message>
        <source>Close the shift</source>
        <translation>Cerrar el turno</translation>
    </message>
    <message>
        <source>Float</source>
        <translation>Fondo de caja</translation>
    </message>
    <message>
        <source>Amount</source>
        <translation>Importe</translation>
    </message>
    <message>
        <source>Counted</source>
        <translation>Recuento</translation>
    </message>
    <message>
        <source>Open the shift</source>
        <translation>Abrir el turno</translation>
    </message>
    <message>
        <source>Pay in</source>
        <translation>Registrar entrada</translation>
    </message>
    <message>
        <source>Pay out</source>
        <translation>Registrar salida</translation>
    </message>
    <message>
        <source>Count the cash that the drawer starts with.</source>
        <translation>Cuente el efectivo con el que empieza el cajón.</translation>
    </message>
    <message>
        <source>Open the drawer</source>
        <translation>Abrir el cajón</translation>
    </message>
    <message>
        <source>Reason</source>
        <translation>Motivo</translation>
    </message>
    <message>
        <source>Change</source>
        <translation>Cambio</translation>
    </message>
    <message>
        <source>Other</source>
        <translation>Otro</translation>
    </message>
    <message>
        <source>To the safe</source>
        <translation>A caja fuerte</translation>
    </message>
    <message>
        <source>Supplier</source>
        <translation>Proveedor</translation>
    </message>
    <message>
        <source>Expenses</source>
        <translation>Gastos</translation>
    </message>
    <message>
        <source>Correct the count</source>
        <translation>Corregir el recuento</translation>
    </message>
    <message>
        <source>Type what the drawer really held. The Z report keeps the first count too.</source>
        <translation>Escriba lo que había realmente en el cajón. El informe Z conserva también el primer recuento.</translation>
    </message>
    <message>
        <source>Count all the cash in the drawer, the float included. You see what was expected afterwards, and only a manager can correct the count.</source>
        <translation>Cuente todo el efectivo del cajón, incluido el fondo. Verá lo esperado después, y solo un encargado puede corregir el recuento.</translation>
    </message>
    <message>
        <source>Count notes and coins</source>
        <translation>Contar billetes y monedas</translation>
    </message>
    <message>
        <source>1 basket is still parked on this till. It stays for the next shift.</source>
        <translation>Queda 1 cesta aparcada en esta caja. Se conserva para el próximo turno.</translation>
    </message>
    <message>
        <source>%L1 baskets are still parked on this till. They stay for the next shift.</source>
        <translation>Quedan %L1 cestas aparcadas en esta caja. Se conservan para el próximo turno.</translation>
    </message>
</context>
<context>
    <name>EnquiryStatus</name>
    <message>
        <source>From</source>
        <translation>Desde</translation>
    </message>
    <message>
        <source>At the end of</source>
        <translation>Al final del</translation>
    </message>
    <message>
        <source>To</source>
        <translation>Hasta</translation>
    </message>
    <message>
        <source>Show</source>
        <translation>Mostrar</translation>
    </message>
    <message>
        <source>Try again</source>
        <translation>Reintentar</translation>
    </message>
    <message>
        <source>Working it out…</source>
        <translation>Calculando…</translation>
    </message>
</context>
<context>
    <name>ExportButton</name>
    <message>
        <source>Export</source>
        <translation>Exportar</translation>
    </message>
</context>
<context>
    <name>ExportSheet</name>
    <message>
        <source>Export</source>
        <translation>Exportar</translation>
    </message>
    <message>
        <source>Excel workbook</source>
        <translation>Libro de Excel</translation>
    </message>
    <message>
        <source>CSV</source>
        <translation>CSV</translation>
    </message>
</context>
<context>
    <name>FieldChoice</name>
    <message>
        <source>Type another</source>
        <translation>Escribir otro</translation>
    </message>
    <message>
        <source>Before</source>
        <translation>Antes</translation>
    </message>
    <message>
        <source>First product</source>
        <translation>Primer producto</translation>
    </message>
    <message>
        <source>In use now</source>
        <translation>En uso ahora</translation>
    </message>
    <message>
        <source>Was in use</source>
        <translation>Estaba en uso</translation>
    </message>
    <message>
        <source>Second product</source>
        <translation>Segundo producto</translation>
    </message>
    <message>
        <source>The other change</source>
        <translation>El otro cambio</translation>
    </message>
    <message>
        <source>Use this instead</source>
        <translation>Usar este valor</translation>
    </message>
</context>
<context>
    <name>FileChooser</name>
    <message>
        <source>All files (*)</source>
        <translation>Todos los archivos (*)</translation>
    </message>
</context>
<context>
    <name>FormatSheet</name>
    <message>
        <source>With numbers and days as this shop writes them</source>
        <translation>Con números y días como los escribe este negocio</translation>
    </message>
</context>
<context>
    <name>GettingStarted</name>
    <message>
        <source>Your shop is ready.</source>
        <translation>Su negocio está listo.</translation>
    </message>
    <message>
        <source>Getting started: %1 of %2 done</source>
        <translation>Primeros pasos: %1 de %2 hechos</translation>
    </message>
    <message>
        <source>Hide this</source>
        <translation>Ocultar</translation>
    </message>
    <message>
        <source>Continue</source>
        <translation>Continuar</translation>
    </message>
</context>
<context>
    <name>GoodsSheet</name>
    <message>
        <source>Tap to add</source>
        <translation>Toque para añadir</translation>
    </message>
    <message>
        <source>Name, SKU or barcode</source>
        <translation>Nombre, SKU o código</translation>
    </message>
    <message>
        <source>Nothing matches</source>
        <translation>Sin resultados</translation>
    </message>
    <message>
        <source>Chosen. Tap one to take it out.</source>
        <translation>Elegidos. Toque uno para quitarlo.</translation>
    </message>
    <message>
        <source>None yet</source>
        <translation>Aún no hay nada</translation>
    </message>
    <message>
        <source>Done</source>
        <translation>Listo</translation>
    </message>
</context>
<context>
    <name>HelpSheet</name>
    <message>
        <source>Keyboard shortcuts</source>
        <translation>Atajos de teclado</translation>
    </message>
    <message>
        <source>Getting about</source>
        <translation>Navegación</translation>
    </message>
    <message>
        <source>Sell</source>
        <translation>Vender</translation>
    </message>
    <message>
        <source>Receipts</source>
        <translation>Tiques</translation>
    </message>
    <message>
        <source>Customers</source>
        <translation>Clientes</translation>
    </message>
    <message>
        <source>Shift</source>
        <translation>Turno</translation>
    </message>
    <message>
        <source>Back office</source>
        <translation>Administración</translation>
    </message>
    <message>
        <source>Menu</source>
        <translation>Menú</translation>
    </message>
    <message>
        <source>Sync now</source>
        <translation>Sincronizar ahora</translation>
    </message>
    <message>
        <source>Lock, or switch person</source>
        <translation>Bloquear o cambiar de persona</translation>
    </message>
    <message>
        <source>The next button or field</source>
        <translation>Siguiente botón o campo</translation>
    </message>
    <message>
        <source>Go back, or dismiss</source>
        <translation>Volver o descartar</translation>
    </message>
    <message>
        <source>This help</source>
        <translation>Esta ayuda</translation>
    </message>
    <message>
        <source>The basket</source>
        <translation>La cesta</translation>
    </message>
    <message>
        <source>Go to its lines</source>
        <translation>Ir a sus líneas</translation>
    </message>
    <message>
        <source>One less, or one more</source>
        <translation>Uno menos o uno más</translation>
    </message>
    <message>
        <source>Type the quantity</source>
        <translation>Escribir la cantidad</translation>
    </message>
    <message>
        <source>Void the line</source>
        <translation>Anular la línea</translation>
    </message>
    <message>
        <source>The line&apos;s price</source>
        <translation>Precio de la línea</translation>
    </message>
    <message>
        <source>The line&apos;s discount</source>
        <translation>Descuento de la línea</translation>
    </message>
    <message>
        <source>The line&apos;s note</source>
        <translation>Nota de la línea</translation>
    </message>
    <message>
        <source>The basket&apos;s discount</source>
        <translation>Descuento de la cesta</translation>
    </message>
    <message>
        <source>The basket&apos;s note</source>
        <translation>Nota de la cesta</translation>
    </message>
    <message>
        <source>Park</source>
        <translation>Aparcar</translation>
    </message>
    <message>
        <source>Recall</source>
        <translation>Retomar</translation>
    </message>
    <message>
        <source>Void the basket</source>
        <translation>Anular la cesta</translation>
    </message>
    <message>
        <source>Products</source>
        <translation>Productos</translation>
    </message>
    <message>
        <source>Add the first match</source>
        <translation>Añadir el primer resultado</translation>
    </message>
    <message>
        <source>Go to the tiles</source>
        <translation>Ir a los productos</translation>
    </message>
    <message>
        <source>Change a tile&apos;s product</source>
        <translation>Editar el producto elegido</translation>
    </message>
    <message>
        <source>Other item</source>
        <translation>Otro artículo</translation>
    </message>
    <message>
        <source>Add an unknown code&apos;s product</source>
        <translation>Añadir un código desconocido</translation>
    </message>
    <message>
        <source>Paying</source>
        <translation>Cobro</translation>
    </message>
    <message>
        <source>Start paying</source>
        <translation>Empezar a cobrar</translation>
    </message>
    <message>
        <source>Typed or exact cash</source>
        <translation>Efectivo escrito o exacto</translation>
    </message>
    <message>
        <source>Card</source>
        <translation>Tarjeta</translation>
    </message>
    <message>
        <source>Split</source>
        <translation>Dividir</translation>
    </message>
    <message>
        <source>Support bundle</source>
        <translation>Paquete de soporte</translation>
    </message>
    <message>
        <source>Back office sections</source>
        <translation>Secciones de Administración</translation>
    </message>
    <message>
        <source>The line&apos;s modifiers</source>
        <translation>Extras de la línea</translation>
    </message>
    <message>
        <source>Payout</source>
        <translation>Abono</translation>
    </message>
    <message>
        <source>Price check</source>
        <translation>Ver precio</translation>
    </message>
    <message>
        <source>Tip</source>
        <translation>Propina</translation>
    </message>
    <message>
        <source>Cashback</source>
        <translation>Retirada</translation>
    </message>
    <message>
        <source>Gift card</source>
        <translation>Tarjeta regalo</translation>
    </message>
</context>
<context>
    <name>HistoryPanel</name>
    <message>
        <source>Nothing yet</source>
        <translation>Todavía nada</translation>
    </message>
</context>
<context>
    <name>HomeScreen</name>
    <message>
        <source>Takings today</source>
        <translation>Ingresos de hoy</translation>
    </message>
    <message>
        <source>Sales</source>
        <translation>Ventas</translation>
    </message>
    <message>
        <source>Average basket</source>
        <translation>Tique medio</translation>
    </message>
    <message>
        <source>By store</source>
        <translation>Por tienda</translation>
    </message>
    <message>
        <source>Ask the server</source>
        <translation>Consultar al servidor</translation>
    </message>
    <message>
        <source>Needs attention</source>
        <translation>Requiere atención</translation>
    </message>
    <message>
        <source>Nothing just now</source>
        <translation>Nada por ahora</translation>
    </message>
    <message>
        <source>Low stock, open orders, short drawers and silent tills show here.</source>
        <translation>Aquí aparecen el stock bajo, los pedidos abiertos, los faltantes y las cajas sin contacto.</translation>
    </message>
</context>
<context>
    <name>ImportPreview</name>
    <message>
        <source>Sheet: %1</source>
        <translation>Hoja: %1</translation>
    </message>
    <message>
        <source>Location: %1</source>
        <translation>Ubicación: %1</translation>
    </message>
    <message>
        <source>Imported: %1</source>
        <translation>Importado: %1</translation>
    </message>
    <message>
        <source>Choose another file</source>
        <translation>Elegir otro archivo</translation>
    </message>
    <message>
        <source>Go to the till</source>
        <translation>Ir a la caja</translation>
    </message>
    <message>
        <source>Import</source>
        <translation>Importar</translation>
    </message>
    <message>
        <source>Importing…</source>
        <translation>Importando…</translation>
    </message>
    <message>
        <source>Rows</source>
        <translation>Filas</translation>
    </message>
    <message>
        <source>Columns</source>
        <translation>Columnas</translation>
    </message>
    <message>
        <source>Problems: %1</source>
        <translation>Problemas: %1</translation>
    </message>
    <message>
        <source>Export the problems</source>
        <translation>Exportar problemas</translation>
    </message>
    <message>
        <source>Nothing to change</source>
        <translation>Nada que cambiar</translation>
    </message>
    <message>
        <source>Either the shop has all of this already, or the columns need correcting.</source>
        <translation>O el negocio ya tiene todo esto, o hay que corregir las columnas.</translation>
    </message>
    <message>
        <source>No problems</source>
        <translation>Sin problemas</translation>
    </message>
    <message>
        <source>Every row can be read.</source>
        <translation>Se pueden leer todas las filas.</translation>
    </message>
    <message>
        <source>The file has a header row</source>
        <translation>El archivo tiene una fila de encabezado</translation>
    </message>
    <message>
        <source>A row whose SKU is that of another product comes in as a new one.</source>
        <translation>Una fila con el SKU de otro producto entra como producto nuevo.</translation>
    </message>
    <message>
        <source>Rename instead</source>
        <translation>Mejor renombrar</translation>
    </message>
    <message>
        <source>Keep both</source>
        <translation>Conservar ambos</translation>
    </message>
    <message>
        <source>Choose a tax</source>
        <translation>Elegir impuesto</translation>
    </message>
</context>
<context>
    <name>ImportScreen</name>
    <message>
        <source>Import</source>
        <translation>Importar</translation>
    </message>
    <message>
        <source>Products</source>
        <translation>Productos</translation>
    </message>
    <message>
        <source>Customers</source>
        <translation>Clientes</translation>
    </message>
    <message>
        <source>File</source>
        <translation>Archivo</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>Vista previa</translation>
    </message>
    <message>
        <source>Spreadsheets (%1)</source>
        <translation>Hojas de cálculo (%1)</translation>
    </message>
    <message>
        <source>Take the export of another till or web shop as it is, such as Shopify, WooCommerce, Square, Clover, Wix or Odoo, or a spreadsheet of your own. You see what will happen before anything is saved.</source>
        <translation>Use tal cual la exportación de otra caja o tienda en línea, como Shopify, WooCommerce, Square, Clover, Wix u Odoo, o una hoja de cálculo propia. Verá el resultado antes de que se guarde nada.</translation>
    </message>
    <message>
        <source>Gift cards</source>
        <translation>Tarjetas regalo</translation>
    </message>
    <message>
        <source>It needs each card&apos;s whole code and its balance, and may have its last day.</source>
        <translation>Hacen falta el código completo y el saldo de cada tarjeta. Puede llevar su último día.</translation>
    </message>
    <message>
        <source>It may also say what each customer owes, their store credit and their points. Those come in once.</source>
        <translation>También puede indicar lo que debe cada cliente, su saldo a favor y sus puntos. Eso entra una sola vez.</translation>
    </message>
</context>
<context>
    <name>ImportTaxSheet</name>
    <message>
        <source>Choose a tax</source>
        <translation>Elegir impuesto</translation>
    </message>
    <message>
        <source>One of the shop&apos;s taxes</source>
        <translation>Uno de los impuestos del negocio</translation>
    </message>
    <message>
        <source>A new rate</source>
        <translation>Un tipo nuevo</translation>
    </message>
    <message>
        <source>For example: VAT 20%</source>
        <translation>Por ejemplo: IVA 21%</translation>
    </message>
    <message>
        <source>Use this rate</source>
        <translation>Usar este tipo</translation>
    </message>
    <message>
        <source>No tax</source>
        <translation>Sin impuestos</translation>
    </message>
    <message>
        <source>This is for the products that have no tax in the file. You can change each of them later. The till also suggests this tax for new products.</source>
        <translation>Esto vale para los productos sin impuesto en el archivo. Puede cambiar cada uno después. La caja también sugiere este impuesto para los productos nuevos.</translation>
    </message>
</context>
<context>
    <name>InvitationSheet</name>
    <message>
        <source>Invite a till</source>
        <translation>Invitar a una caja</translation>
    </message>
    <message>
        <source>Done</source>
        <translation>Listo</translation>
    </message>
    <message>
        <source>On the new till, choose &quot;Join a server&quot; and scan this. Or type the address and the code:</source>
        <translation>En la caja nueva, elija «Unirse a un servidor» y escanee esto. O escriba la dirección y el código:</translation>
    </message>
    <message>
        <source>Copied</source>
        <translation>Copiado</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>Copiar</translation>
    </message>
    <message>
        <source>Print</source>
        <translation>Imprimir</translation>
    </message>
    <message>
        <source>Save as PDF</source>
        <translation>Guardar como PDF</translation>
    </message>
    <message>
        <source>Make an invitation</source>
        <translation>Crear una invitación</translation>
    </message>
    <message>
        <source>Its store, such as MAIN. Any other opens a new store.</source>
        <translation>Su tienda, como MAIN. Cualquier otra abre una nueva.</translation>
    </message>
</context>
<context>
    <name>InvoiceSheet</name>
    <message>
        <source>Credit note</source>
        <translation>Rectificativa</translation>
    </message>
    <message>
        <source>Invoice</source>
        <translation>Factura</translation>
    </message>
    <message>
        <source>For %1</source>
        <translation>Para %1</translation>
    </message>
    <message>
        <source>Whom is it for?</source>
        <translation>¿Para quién es?</translation>
    </message>
    <message>
        <source>Name, phone or email</source>
        <translation>Nombre, teléfono o correo</translation>
    </message>
    <message>
        <source>Nobody matches</source>
        <translation>Sin resultados</translation>
    </message>
    <message>
        <source>Add them under Customers first, with their address.</source>
        <translation>Añádalo primero en Clientes, con su dirección.</translation>
    </message>
    <message>
        <source>It gets this till&apos;s next number, and can never be changed. Check the customer&apos;s company, address and tax number first.</source>
        <translation>Recibe el siguiente número de esta caja y no se podrá cambiar. Compruebe antes la empresa, la dirección y el número fiscal del cliente.</translation>
    </message>
    <message>
        <source>Issue it</source>
        <translation>Emitir</translation>
    </message>
    <message>
        <source>PDF</source>
        <translation>PDF</translation>
    </message>
    <message>
        <source>E-invoice (UBL)</source>
        <translation>Electrónica (UBL)</translation>
    </message>
    <message>
        <source>The shop has no tax number, so this will have none. An owner gives it under Settings.</source>
        <translation>El negocio no tiene número fiscal, así que no figurará. Un propietario lo indica en Ajustes.</translation>
    </message>
</context>
<context>
    <name>JobSheet</name>
    <message>
        <source>Done</source>
        <translation>Listo</translation>
    </message>
</context>
<context>
    <name>JoinForm</name>
    <message>
        <source>Server address</source>
        <translation>Dirección del servidor</translation>
    </message>
    <message>
        <source>One-time code</source>
        <translation>Código de un solo uso</translation>
    </message>
    <message>
        <source>Eight groups of five</source>
        <translation>Ocho grupos de cinco</translation>
    </message>
    <message>
        <source>Your email</source>
        <translation>Su correo</translation>
    </message>
    <message>
        <source>Your password</source>
        <translation>Su contraseña</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Cancelar</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>Atrás</translation>
    </message>
    <message>
        <source>Join</source>
        <translation>Unirse</translation>
    </message>
    <message>
        <source>This till&apos;s recovery code</source>
        <translation>Código de recuperación de esta caja</translation>
    </message>
    <message>
        <source>Only to move it without an owner</source>
        <translation>Solo para moverla sin un propietario</translation>
    </message>
    <message>
        <source>Found nearby: %1</source>
        <translation>Cerca: %1</translation>
    </message>
    <message>
        <source>This computer is an office, and will not sell</source>
        <translation>Este ordenador es una oficina y no venderá</translation>
    </message>
</context>
<context>
    <name>JoinSheet</name>
    <message>
        <source>Enrol this till again</source>
        <translation>Registrar de nuevo esta caja</translation>
    </message>
    <message>
        <source>Join a server</source>
        <translation>Unirse a un servidor</translation>
    </message>
    <message>
        <source>The till keeps all that it holds. Use a new code for its store, from an owner or from whoever runs the server.</source>
        <translation>La caja conserva todos sus datos. Use un código nuevo para su tienda; pídalo a un propietario o a quien administre el servidor.</translation>
    </message>
    <message>
        <source>This shop and all of its sales go up to the server. Use the code that the server made for the shop&apos;s first till.</source>
        <translation>Este negocio y todas sus ventas se envían al servidor. Use el código que el servidor generó para la primera caja del negocio.</translation>
    </message>
    <message>
        <source>The server has moved</source>
        <translation>El servidor se ha movido</translation>
    </message>
</context>
<context>
    <name>KeeperSheet</name>
    <message>
        <source>Choose how to protect this till</source>
        <translation>Elija cómo proteger esta caja</translation>
    </message>
    <message>
        <source>Evertill encrypts your shop&apos;s data, and would keep its key in the system keychain. This computer has none, or it is locked.</source>
        <translation>Evertill cifra los datos de su negocio y suele guardar la clave en el llavero del sistema. Este equipo no tiene llavero, o está bloqueado.</translation>
    </message>
    <message>
        <source>Passphrase</source>
        <translation>Frase secreta</translation>
    </message>
    <message>
        <source>Key file</source>
        <translation>Archivo de clave</translation>
    </message>
    <message>
        <source>The till starts without asking. Anyone who can read the file can read the data, so it is safest on a removable drive.</source>
        <translation>La caja arranca sin preguntar. Quien pueda leer el archivo puede leer los datos, así que está más seguro en una unidad extraíble.</translation>
    </message>
    <message>
        <source>Someone types it each time Evertill starts. A stolen computer gives nothing away.</source>
        <translation>Alguien la escribe cada vez que se inicia Evertill. Un equipo robado no revela nada.</translation>
    </message>
    <message>
        <source>Passphrase, at least 8 characters</source>
        <translation>Frase secreta, mínimo 8 caracteres</translation>
    </message>
    <message>
        <source>Passphrase again</source>
        <translation>Repita la frase secreta</translation>
    </message>
    <message>
        <source>Where to make the key file</source>
        <translation>Dónde crear el archivo de clave</translation>
    </message>
    <message>
        <source>Continue</source>
        <translation>Continuar</translation>
    </message>
</context>
<context>
    <name>KeyPageSheet</name>
    <message>
        <source>No colour</source>
        <translation>Sin color</translation>
    </message>
    <message>
        <source>Orange</source>
        <translation>Naranja</translation>
    </message>
    <message>
        <source>Green</source>
        <translation>Verde</translation>
    </message>
    <message>
        <source>Blue</source>
        <translation>Azul</translation>
    </message>
    <message>
        <source>Red</source>
        <translation>Rojo</translation>
    </message>
    <message>
        <source>Purple</source>
        <translation>Morado</translation>
    </message>
    <message>
        <source>Pink</source>
        <translation>Rosa</translation>
    </message>
    <message>
        <source>Teal</source>
        <translation>Turquesa</translation>
    </message>
    <message>
        <source>Olive</source>
        <translation>Oliva</translation>
    </message>
    <message>
        <source>No keys yet</source>
        <translation>Aún no hay teclas</translation>
    </message>
    <message>
        <source>Tap a product in the list to give it a key.</source>
        <translation>Toque un producto de la lista para darle una tecla.</translation>
    </message>
    <message>
        <source>Earlier</source>
        <translation>Antes</translation>
    </message>
    <message>
        <source>Later</source>
        <translation>Después</translation>
    </message>
    <message>
        <source>Remove the key</source>
        <translation>Quitar la tecla</translation>
    </message>
    <message>
        <source>Add a product</source>
        <translation>Añadir un producto</translation>
    </message>
    <message>
        <source>Search by name</source>
        <translation>Buscar por nombre</translation>
    </message>
    <message>
        <source>Done</source>
        <translation>Listo</translation>
    </message>
</context>
<context>
    <name>KeySheet</name>
    <message>
        <source>New API key</source>
        <translation>Nueva clave de API</translation>
    </message>
    <message>
        <source>What it is for</source>
        <translation>Para qué es</translation>
    </message>
    <message>
        <source>For example: Web shop</source>
        <translation>Por ejemplo: Tienda web</translation>
    </message>
    <message>
        <source>Give the other system this key and the server&apos;s address, %1. The key cannot be shown again.</source>
        <translation>Indique al otro sistema esta clave y la dirección del servidor, %1. La clave no podrá mostrarse de nuevo.</translation>
    </message>
    <message>
        <source>Copy it</source>
        <translation>Copiar</translation>
    </message>
    <message>
        <source>Done</source>
        <translation>Listo</translation>
    </message>
    <message>
        <source>Make the key</source>
        <translation>Crear la clave</translation>
    </message>
    <message>
        <source>What it may reach</source>
        <translation>A qué puede acceder</translation>
    </message>
    <message>
        <source>It may change those too, where the API allows</source>
        <translation>También puede cambiarlo, si la API lo permite</translation>
    </message>
</context>
<context>
    <name>KeysScreen</name>
    <message>
        <source>Try again</source>
        <translation>Reintentar</translation>
    </message>
    <message>
        <source>It stops working at once, for good.</source>
        <translation>Deja de funcionar al instante y para siempre.</translation>
    </message>
    <message>
        <source>Revoke</source>
        <translation>Revocar</translation>
    </message>
    <message>
        <source>Revoke this key</source>
        <translation>Revocar esta clave</translation>
    </message>
    <message>
        <source>API keys</source>
        <translation>Claves de API</translation>
    </message>
    <message>
        <source>New key</source>
        <translation>Nueva clave</translation>
    </message>
    <message>
        <source>No keys</source>
        <translation>No hay claves</translation>
    </message>
    <message>
        <source>This till works alone</source>
        <translation>Esta caja está en modo autónomo</translation>
    </message>
    <message>
        <source>Make one for each system, while this till is online.</source>
        <translation>Cree una para cada sistema, mientras esta caja tenga conexión.</translation>
    </message>
    <message>
        <source>Other systems talk to a server. Join one under Sync.</source>
        <translation>Los otros sistemas se comunican con un servidor. Únase a uno en Sincronización.</translation>
    </message>
    <message>
        <source>A key lets another system, such as a web shop or your accounts, read from the server, for every store. It reaches only what was ticked when it was made. One that may write can change products, customers and stock, if it reaches them.</source>
        <translation>Una clave permite que otro sistema, como una tienda en línea o su contabilidad, lea del servidor los datos de todas las tiendas. Solo accede a lo que se marcó al crearla. Si puede escribir, puede cambiar los productos, los clientes y el stock a los que acceda.</translation>
    </message>
</context>
<context>
    <name>LabelSheet</name>
    <message>
        <source>Shelf labels</source>
        <translation>Etiquetas de estante</translation>
    </message>
    <message>
        <source>labels</source>
        <translation>etiquetas</translation>
    </message>
    <message>
        <source>Only the chosen one</source>
        <translation>Solo el elegido</translation>
    </message>
    <message>
        <source>A4, 21 a sheet</source>
        <translation>A4, 21 por hoja</translation>
    </message>
    <message>
        <source>Letter, 30 a sheet</source>
        <translation>Carta, 30 por hoja</translation>
    </message>
    <message>
        <source>Only the prices that have changed since</source>
        <translation>Solo los precios que han cambiado desde</translation>
    </message>
    <message>
        <source>A day, such as %1</source>
        <translation>Un día, como %1</translation>
    </message>
    <message>
        <source>With the price per kg or litre, where a name ends in its size</source>
        <translation>Con el precio por kg o litro, si el nombre acaba en su tamaño</translation>
    </message>
</context>
<context>
    <name>LineButtons</name>
    <message>
        <source>One fewer</source>
        <translation>Uno menos</translation>
    </message>
    <message>
        <source>Type the quantity</source>
        <translation>Escribir la cantidad</translation>
    </message>
    <message>
        <source>One more</source>
        <translation>Uno más</translation>
    </message>
    <message>
        <source>Change the price</source>
        <translation>Cambiar el precio</translation>
    </message>
    <message>
        <source>Discount this line</source>
        <translation>Descuento en esta línea</translation>
    </message>
    <message>
        <source>Note on this line</source>
        <translation>Nota en esta línea</translation>
    </message>
    <message>
        <source>Void this line</source>
        <translation>Anular esta línea</translation>
    </message>
    <message>
        <source>Price</source>
        <translation>Precio</translation>
    </message>
    <message>
        <source>Discount</source>
        <translation>Descuento</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Nota</translation>
    </message>
    <message>
        <source>Void</source>
        <translation>Anular</translation>
    </message>
</context>
<context>
    <name>ListedSheet</name>
    <message>
        <source>New</source>
        <translation>Nuevo</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Guardar</translation>
    </message>
</context>
<context>
    <name>ListsScreen</name>
    <message>
        <source>The sale screen shows categories in this order. Deleting one leaves its products on sale.</source>
        <translation>La pantalla de venta muestra las categorías en este orden. Al eliminar una, sus productos siguen a la venta.</translation>
    </message>
    <message>
        <source>The sale screen opens on these, in this order. Make a product one by editing it.</source>
        <translation>La pantalla de venta se abre con estos, en este orden. Para que un producto sea favorito, edítelo.</translation>
    </message>
    <message>
        <source>A new rate applies from the next item scanned, to every product that bears the tax. Past sales keep theirs.</source>
        <translation>Una tasa nueva se aplica desde el siguiente artículo escaneado a todos los productos con ese impuesto. Las ventas anteriores conservan la suya.</translation>
    </message>
    <message>
        <source>Products and deliveries name their supplier.</source>
        <translation>Los productos y las entregas indican su proveedor.</translation>
    </message>
    <message>
        <source>A store&apos;s address and phone go on its receipts. To open another, invite a till with a new store code under Tills.</source>
        <translation>La dirección y el teléfono de una tienda salen en sus tiques. Para abrir otra, invite a una caja con un código de tienda nuevo en Cajas.</translation>
    </message>
    <message>
        <source>It goes from every till.</source>
        <translation>Desaparece de todas las cajas.</translation>
    </message>
    <message>
        <source>Delete it</source>
        <translation>Eliminar</translation>
    </message>
    <message>
        <source>Usual tax, for products with none set</source>
        <translation>Impuesto habitual de los productos</translation>
    </message>
    <message>
        <source>Take it off the list</source>
        <translation>Quitar de la lista</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Eliminar</translation>
    </message>
    <message>
        <source>Edit</source>
        <translation>Editar</translation>
    </message>
    <message>
        <source>List</source>
        <translation>Lista</translation>
    </message>
    <message>
        <source>Categories</source>
        <translation>Categorías</translation>
    </message>
    <message>
        <source>Favourites</source>
        <translation>Favoritos</translation>
    </message>
    <message>
        <source>Taxes</source>
        <translation>Impuestos</translation>
    </message>
    <message>
        <source>Suppliers</source>
        <translation>Proveedores</translation>
    </message>
    <message>
        <source>Stores</source>
        <translation>Tiendas</translation>
    </message>
    <message>
        <source>New</source>
        <translation>Nuevo</translation>
    </message>
    <message>
        <source>None yet</source>
        <translation>Aún no hay nada</translation>
    </message>
    <message>
        <source>Edit a product, and tick A favourite.</source>
        <translation>Edite un producto y marque Favorito.</translation>
    </message>
    <message>
        <source>Press New to add one.</source>
        <translation>Pulse Nuevo para añadir.</translation>
    </message>
    <message>
        <source>The sale screen opens on the first page that has keys. Arrange a page to choose, order and colour its products.</source>
        <translation>La pantalla de venta se abre en la primera página que tenga teclas. Organice una página para elegir, ordenar y colorear sus productos.</translation>
    </message>
    <message>
        <source>The till offers a set for each product that has it ticked in its form. A choice bears that product&apos;s tax.</source>
        <translation>La caja ofrece un grupo con cada producto que lo tenga marcado en su ficha. Una opción lleva el impuesto de ese producto.</translation>
    </message>
    <message>
        <source>A product that has one ticked in its form adds it for each piece. It is never discounted, and comes back with a refund.</source>
        <translation>Un producto que tenga uno marcado en su ficha lo añade por cada unidad. Nunca lleva descuento y se devuelve con el reembolso.</translation>
    </message>
    <message>
        <source>A pack&apos;s barcode rings several of one product, from that product&apos;s stock.</source>
        <translation>El código de un pack vende varias unidades de un producto, de las existencias de ese producto.</translation>
    </message>
    <message>
        <source>With any of these, the sale screen has a Payout button. A payout comes off the basket, and needs the permission to pay cash out.</source>
        <translation>Si hay alguno, la pantalla de venta tiene el botón Abono. Un abono se resta de la cesta y requiere el permiso para sacar efectivo.</translation>
    </message>
    <message>
        <source>The till offers these whenever a discount is asked for. They need the same permission as any other.</source>
        <translation>La caja los ofrece cada vez que se pide un descuento. Requieren el mismo permiso que cualquier otro.</translation>
    </message>
    <message>
        <source>With any of these, the till asks which one it is before each refund or void.</source>
        <translation>Si hay alguno, la caja pregunta el motivo antes de cada reembolso o anulación.</translation>
    </message>
    <message>
        <source>Such a way to pay takes only its categories&apos; part of a basket, as a food benefit does. The rest is left to pay otherwise.</source>
        <translation>Esa forma de pago solo cubre los artículos de sus categorías, como una ayuda alimentaria. El resto se paga de otro modo.</translation>
    </message>
    <message>
        <source>Arrange its keys</source>
        <translation>Organizar sus teclas</translation>
    </message>
    <message>
        <source>Quick keys</source>
        <translation>Teclas rápidas</translation>
    </message>
    <message>
        <source>Modifiers</source>
        <translation>Extras</translation>
    </message>
    <message>
        <source>Deposits and levies</source>
        <translation>Envases y tasas</translation>
    </message>
    <message>
        <source>Packs</source>
        <translation>Packs</translation>
    </message>
    <message>
        <source>Payouts</source>
        <translation>Abonos</translation>
    </message>
    <message>
        <source>Saved discounts</source>
        <translation>Descuentos guardados</translation>
    </message>
    <message>
        <source>Reasons</source>
        <translation>Motivos</translation>
    </message>
    <message>
        <source>Tenders for some goods</source>
        <translation>Pagos limitados</translation>
    </message>
</context>
<context>
    <name>LowStockPage</name>
    <message>
        <source>A counted product is listed once this store&apos;s stock is down to its reorder level, or to none if it has no such level.</source>
        <translation>Un producto con control de stock aparece aquí cuando en esta tienda baja a su stock mínimo, o a cero si no tiene mínimo.</translation>
    </message>
    <message>
        <source>Export this list</source>
        <translation>Exportar esta lista</translation>
    </message>
    <message>
        <source>Export all stock movements</source>
        <translation>Exportar todos los movimientos</translation>
    </message>
    <message>
        <source>Edit</source>
        <translation>Editar</translation>
    </message>
    <message>
        <source>Nothing is running low</source>
        <translation>No hay nada con stock bajo</translation>
    </message>
    <message>
        <source>Give a product a reorder level to be told in good time.</source>
        <translation>Asigne un stock mínimo a un producto para saberlo a tiempo.</translation>
    </message>
</context>
<context>
    <name>Main</name>
    <message>
        <source>Language and screen</source>
        <translation>Idioma y pantalla</translation>
    </message>
    <message>
        <source>Help</source>
        <translation>Ayuda</translation>
    </message>
</context>
<context>
    <name>MainMenu</name>
    <message>
        <source>Back office</source>
        <translation>Administración</translation>
    </message>
    <message>
        <source>People</source>
        <translation>Personal</translation>
    </message>
    <message>
        <source>Sync</source>
        <translation>Sincronización</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>Ajustes</translation>
    </message>
    <message>
        <source>My PIN and password</source>
        <translation>Mi PIN y contraseña</translation>
    </message>
    <message>
        <source>Language and screen</source>
        <translation>Idioma y pantalla</translation>
    </message>
    <message>
        <source>Help</source>
        <translation>Ayuda</translation>
    </message>
    <message>
        <source>Leave the demo</source>
        <translation>Salir de la demo</translation>
    </message>
    <message>
        <source>Sign out</source>
        <translation>Cerrar sesión</translation>
    </message>
</context>
<context>
    <name>MatrixSheet</name>
    <message>
        <source>Sizes and colours</source>
        <translation>Tallas y colores</translation>
    </message>
    <message>
        <source>Sizes, with commas between</source>
        <translation>Tallas, separadas por comas</translation>
    </message>
    <message>
        <source>For example: S, M, L</source>
        <translation>P. ej.: S, M, L</translation>
    </message>
    <message>
        <source>Colours, with commas between</source>
        <translation>Colores, separados por comas</translation>
    </message>
    <message>
        <source>For example: Blue, Red</source>
        <translation>P. ej.: Azul, Rojo</translation>
    </message>
    <message>
        <source>Type sizes, colours or both</source>
        <translation>Escriba tallas, colores o ambos</translation>
    </message>
    <message>
        <source>Each variant starts with this product&apos;s price and details.</source>
        <translation>Cada variante empieza con el precio y los datos de este producto.</translation>
    </message>
    <message>
        <source>Make %1 variants</source>
        <translation>Crear %1 variantes</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Guardar</translation>
    </message>
    <message>
        <source>Each cell holds this store&apos;s stock. Empty one that you do not sell. A product that had no variants becomes the first, with its sales and all stores&apos; stock.</source>
        <translation>Cada casilla tiene el stock de esta tienda. Vacíe las que no venda. Un producto sin variantes pasa a ser la primera, con sus ventas y el stock de todas las tiendas.</translation>
    </message>
</context>
<context>
    <name>ModifierSheet</name>
    <message>
        <source>Done, %1</source>
        <translation>Listo, %1</translation>
    </message>
</context>
<context>
    <name>ModifiersButton</name>
    <message>
        <source>Modifiers</source>
        <translation>Extras</translation>
    </message>
</context>
<context>
    <name>MoneyStep</name>
    <message>
        <source>Currency</source>
        <translation>Moneda</translation>
    </message>
    <message>
        <source>Time zone</source>
        <translation>Zona horaria</translation>
    </message>
    <message>
        <source>Type a city</source>
        <translation>Escriba una ciudad</translation>
    </message>
    <message>
        <source>Write amounts and dates as in</source>
        <translation>Escribir importes y fechas como en</translation>
    </message>
    <message>
        <source>Round cash to</source>
        <translation>Redondear efectivo a</translation>
    </message>
    <message>
        <source>No rounding</source>
        <translation>Sin redondeo</translation>
    </message>
    <message>
        <source>Store code, which starts each receipt number</source>
        <translation>Código de tienda (prefijo de los tiques)</translation>
    </message>
    <message>
        <source>Show whole amounts without decimals</source>
        <translation>Mostrar importes enteros sin decimales</translation>
    </message>
</context>
<context>
    <name>MoveButtons</name>
    <message>
        <source>Move up</source>
        <translation>Subir</translation>
    </message>
    <message>
        <source>Move down</source>
        <translation>Bajar</translation>
    </message>
</context>
<context>
    <name>NewProductSheet</name>
    <message>
        <source>New product: %1</source>
        <translation>Nuevo producto: %1</translation>
    </message>
    <message>
        <source>Price per kg</source>
        <translation>Precio por kg</translation>
    </message>
    <message>
        <source>Price</source>
        <translation>Precio</translation>
    </message>
    <message>
        <source>Save and sell it</source>
        <translation>Guardar y vender</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nombre</translation>
    </message>
    <message>
        <source>Sold by weight</source>
        <translation>Se vende al peso</translation>
    </message>
    <message>
        <source>It joins the catalogue of every till. With no price, the till asks for one each time.</source>
        <translation>Se añade al catálogo de todas las cajas. Si no tiene precio, la caja lo pide cada vez.</translation>
    </message>
</context>
<context>
    <name>NewShopForm</name>
    <message>
        <source>Back</source>
        <translation>Atrás</translation>
    </message>
    <message>
        <source>Create shop</source>
        <translation>Crear negocio</translation>
    </message>
    <message>
        <source>Your shop</source>
        <translation>Su negocio</translation>
    </message>
    <message>
        <source>Money and time</source>
        <translation>Moneda y hora</translation>
    </message>
    <message>
        <source>Tax</source>
        <translation>Impuesto</translation>
    </message>
    <message>
        <source>You, the owner</source>
        <translation>Usted, como propietario</translation>
    </message>
    <message>
        <source>The name and the address head each receipt.</source>
        <translation>El nombre y la dirección encabezan cada tique.</translation>
    </message>
    <message>
        <source>Check these. The currency cannot be changed later.</source>
        <translation>Revise estos datos. La moneda no se puede cambiar después.</translation>
    </message>
    <message>
        <source>These are your country&apos;s usual rates. Check them: laws change, and some goods differ.</source>
        <translation>Estos son los tipos habituales de su país. Revíselos: las leyes cambian y algunos artículos difieren.</translation>
    </message>
    <message>
        <source>Type the rate that you charge. For two taxes at once, type both, such as 5+7.</source>
        <translation>Escriba el tipo que cobra. Para dos impuestos a la vez, escriba ambos, como 5+7.</translation>
    </message>
    <message>
        <source>The password opens the back office. The PIN unlocks the till, and keeps working offline.</source>
        <translation>La contraseña abre la administración. El PIN desbloquea la caja, también sin conexión.</translation>
    </message>
    <message>
        <source>Step %1 of %2</source>
        <translation>Paso %1 de %2</translation>
    </message>
    <message>
        <source>Next</source>
        <translation>Siguiente</translation>
    </message>
</context>
<context>
    <name>NoteSheet</name>
    <message>
        <source>Note on the sale</source>
        <translation>Nota en la venta</translation>
    </message>
    <message>
        <source>Note on this line</source>
        <translation>Nota en esta línea</translation>
    </message>
    <message>
        <source>It is printed on the receipt</source>
        <translation>Se imprime en el tique</translation>
    </message>
    <message>
        <source>Done</source>
        <translation>Listo</translation>
    </message>
</context>
<context>
    <name>NumberPad</name>
    <message>
        <source>Delete the last digit</source>
        <translation>Borrar el último dígito</translation>
    </message>
</context>
<context>
    <name>OfferLimits</name>
    <message>
        <source>First day</source>
        <translation>Primer día</translation>
    </message>
    <message>
        <source>Last day</source>
        <translation>Último día</translation>
    </message>
    <message>
        <source>No end</source>
        <translation>Sin fin</translation>
    </message>
    <message>
        <source>Hours</source>
        <translation>Horario</translation>
    </message>
    <message>
        <source>Such as 17-19</source>
        <translation>Como 17-19</translation>
    </message>
    <message>
        <source>Customer group</source>
        <translation>Grupo de clientes</translation>
    </message>
    <message>
        <source>Everyone</source>
        <translation>Todos</translation>
    </message>
    <message>
        <source>Times in one sale</source>
        <translation>Veces por venta</translation>
    </message>
    <message>
        <source>Any</source>
        <translation>Cualquiera</translation>
    </message>
    <message>
        <source>Only on these days</source>
        <translation>Solo estos días</translation>
    </message>
    <message>
        <source>Only in these stores</source>
        <translation>Solo en estas tiendas</translation>
    </message>
</context>
<context>
    <name>OfferSheet</name>
    <message>
        <source>Offer</source>
        <translation>Oferta</translation>
    </message>
    <message>
        <source>What it gives</source>
        <translation>Qué ofrece</translation>
    </message>
    <message>
        <source>When and for whom</source>
        <translation>Cuándo y para quién</translation>
    </message>
    <message>
        <source>Name on the receipt</source>
        <translation>Nombre en el tique</translation>
    </message>
    <message>
        <source>Coupon code</source>
        <translation>Código de cupón</translation>
    </message>
    <message>
        <source>How many</source>
        <translation>Cuántos</translation>
    </message>
    <message>
        <source>Choose the goods</source>
        <translation>Elegir los artículos</translation>
    </message>
    <message>
        <source>Remove this group</source>
        <translation>Quitar este grupo</translation>
    </message>
    <message>
        <source>Another group of goods</source>
        <translation>Otro grupo de artículos</translation>
    </message>
    <message>
        <source>Percent off</source>
        <translation>Porcentaje de descuento</translation>
    </message>
    <message>
        <source>Amount off</source>
        <translation>Importe del descuento</translation>
    </message>
    <message>
        <source>One price</source>
        <translation>Un precio</translation>
    </message>
    <message>
        <source>Percent</source>
        <translation>Porcentaje</translation>
    </message>
    <message>
        <source>Amount</source>
        <translation>Importe</translation>
    </message>
    <message>
        <source>Price of them all together</source>
        <translation>Precio de todos juntos</translation>
    </message>
    <message>
        <source>Off how many of the cheapest</source>
        <translation>En cuántos de los más baratos</translation>
    </message>
    <message>
        <source>Off all of them</source>
        <translation>En todos</translation>
    </message>
    <message>
        <source>From a total of</source>
        <translation>A partir de un total de</translation>
    </message>
    <message>
        <source>Any</source>
        <translation>Cualquiera</translation>
    </message>
    <message>
        <source>Try another basket</source>
        <translation>Probar otra cesta</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Guardar</translation>
    </message>
    <message>
        <source>Such as SPRING</source>
        <translation>Como VERANO</translation>
    </message>
    <message>
        <source>Only for some goods</source>
        <translation>Solo para algunos artículos</translation>
    </message>
</context>
<context>
    <name>OffersScreen</name>
    <message>
        <source>Offers apply by themselves on every till, also offline. Where several fit, the customer gets the cheapest arrangement.</source>
        <translation>Las ofertas se aplican solas en todas las cajas, también sin conexión. Si encajan varias, el cliente recibe la combinación más barata.</translation>
    </message>
    <message>
        <source>It goes from every till.</source>
        <translation>Desaparece de todas las cajas.</translation>
    </message>
    <message>
        <source>Delete it</source>
        <translation>Eliminar</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Eliminar</translation>
    </message>
    <message>
        <source>Resume</source>
        <translation>Reanudar</translation>
    </message>
    <message>
        <source>Pause</source>
        <translation>Pausar</translation>
    </message>
    <message>
        <source>Edit</source>
        <translation>Editar</translation>
    </message>
    <message>
        <source>Offers</source>
        <translation>Ofertas</translation>
    </message>
    <message>
        <source>New offer</source>
        <translation>Nueva oferta</translation>
    </message>
    <message>
        <source>No offers yet</source>
        <translation>Aún no hay ofertas</translation>
    </message>
    <message>
        <source>Press New offer for a 3 for 2, a meal deal, a coupon and more.</source>
        <translation>Pulse Nueva oferta para un 3 por 2, un menú, un cupón y más.</translation>
    </message>
    <message>
        <source>What kind of offer?</source>
        <translation>¿Qué tipo de oferta?</translation>
    </message>
</context>
<context>
    <name>OfficeRail</name>
    <message>
        <source>Home</source>
        <translation>Inicio</translation>
    </message>
    <message>
        <source>Products</source>
        <translation>Productos</translation>
    </message>
    <message>
        <source>Stock</source>
        <translation>Stock</translation>
    </message>
    <message>
        <source>Purchasing</source>
        <translation>Compras</translation>
    </message>
    <message>
        <source>Offers</source>
        <translation>Ofertas</translation>
    </message>
    <message>
        <source>Reports</source>
        <translation>Informes</translation>
    </message>
    <message>
        <source>Books</source>
        <translation>Contabilidad</translation>
    </message>
    <message>
        <source>To review</source>
        <translation>Por revisar</translation>
    </message>
    <message>
        <source>Audit</source>
        <translation>Auditoría</translation>
    </message>
    <message>
        <source>Stores</source>
        <translation>Tiendas</translation>
    </message>
    <message>
        <source>Balances</source>
        <translation>Saldos</translation>
    </message>
    <message>
        <source>People</source>
        <translation>Personal</translation>
    </message>
    <message>
        <source>Permissions</source>
        <comment>on a narrow tab</comment>
        <translation>Permisos</translation>
    </message>
    <message>
        <source>Tills</source>
        <translation>Cajas</translation>
    </message>
    <message>
        <source>Lists</source>
        <translation>Listas</translation>
    </message>
    <message>
        <source>Import</source>
        <translation>Importar</translation>
    </message>
    <message>
        <source>API keys</source>
        <comment>on a narrow tab</comment>
        <translation>API</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>Ajustes</translation>
    </message>
</context>
<context>
    <name>OrderDraftPage</name>
    <message>
        <source>All its products</source>
        <translation>Todos sus productos</translation>
    </message>
    <message>
        <source>Only those to order</source>
        <translation>Solo los que pedir</translation>
    </message>
    <message>
        <source>As suggested</source>
        <translation>Según lo sugerido</translation>
    </message>
    <message>
        <source>Suggested from the store&apos;s reorder levels and recent sales, in whole cases. Click a figure to change it.</source>
        <translation>Sugerido según el stock mínimo y las ventas recientes de la tienda, en cajas enteras. Haga clic en una cifra para cambiarla.</translation>
    </message>
    <message>
        <source>Nothing to order</source>
        <translation>Nada que pedir</translation>
    </message>
    <message>
        <source>No suppliers yet</source>
        <translation>Aún no hay proveedores</translation>
    </message>
    <message>
        <source>Give your products their supplier under Products. They are then listed here.</source>
        <translation>Asigne un proveedor a sus productos en Productos. Entonces aparecerán aquí.</translation>
    </message>
    <message>
        <source>Choose &quot;All its products&quot; above to order something all the same.</source>
        <translation>Elija «Todos sus productos» arriba para pedir algo de todos modos.</translation>
    </message>
    <message>
        <source>A note for the supplier</source>
        <translation>Una nota para el proveedor</translation>
    </message>
    <message>
        <source>Order %1 products</source>
        <translation>Pedir %1 productos</translation>
    </message>
    <message>
        <source>Place the order</source>
        <translation>Hacer el pedido</translation>
    </message>
</context>
<context>
    <name>OrdersPage</name>
    <message>
        <source>No orders yet</source>
        <translation>Aún no hay pedidos</translation>
    </message>
    <message>
        <source>Place one under New order. The orders of all stores show here.</source>
        <translation>Haga uno en Nuevo pedido. Aquí aparecen los pedidos de todas las tiendas.</translation>
    </message>
    <message>
        <source>Close it</source>
        <translation>Cerrarlo</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Guardar</translation>
    </message>
    <message>
        <source>Receive</source>
        <translation>Recibir</translation>
    </message>
    <message>
        <source>What has not come is no longer expected. Tell the supplier yourself.</source>
        <translation>Lo que no ha llegado deja de esperarse. Avise usted al proveedor.</translation>
    </message>
    <message>
        <source>%1, to send to the supplier</source>
        <translation>%1, para enviar al proveedor</translation>
    </message>
    <message>
        <source>PDF</source>
        <translation>PDF</translation>
    </message>
    <message>
        <source>CSV</source>
        <translation>CSV</translation>
    </message>
</context>
<context>
    <name>OtherItemSheet</name>
    <message>
        <source>Other item</source>
        <translation>Otro artículo</translation>
    </message>
    <message>
        <source>Price</source>
        <translation>Precio</translation>
    </message>
    <message>
        <source>Add to the basket</source>
        <translation>Añadir a la cesta</translation>
    </message>
    <message>
        <source>Name on the receipt</source>
        <translation>Nombre en el tique</translation>
    </message>
    <message>
        <source>Miscellaneous</source>
        <translation>Varios</translation>
    </message>
    <message>
        <source>It is sold this once, and has no stock.</source>
        <translation>Se vende solo esta vez y no tiene stock.</translation>
    </message>
    <message>
        <source>Category</source>
        <translation>Categoría</translation>
    </message>
    <message>
        <source>It is the item with the unknown code %1</source>
        <translation>Es el artículo con el código desconocido %1</translation>
    </message>
</context>
<context>
    <name>OutcomePanel</name>
    <message>
        <source>Scan or tap an item to start the next sale.</source>
        <translation>Escanee o toque un artículo para empezar otra venta.</translation>
    </message>
</context>
<context>
    <name>OwnServerSheet</name>
    <message>
        <source>This computer&apos;s server</source>
        <translation>Servidor de este equipo</translation>
    </message>
    <message>
        <source>Share this shop from this computer</source>
        <translation>Compartir desde este equipo</translation>
    </message>
    <message>
        <source>This computer becomes the server for the other tills on the shop&apos;s network. It needs no internet. While it is off, they go on selling and share among themselves.</source>
        <translation>Este equipo pasa a ser el servidor de las demás cajas de la red del negocio. No necesita internet. Mientras está apagado, siguen vendiendo y comparten entre sí.</translation>
    </message>
    <message>
        <source>It makes a backup each day. They are not encrypted, and are safest on another disk.</source>
        <translation>Hace una copia de seguridad cada día. No van cifradas, y están más seguras en otro disco.</translation>
    </message>
    <message>
        <source>The server keeps its own copy of the shop, and backs that up each day. Unlike the till&apos;s data, neither is encrypted.</source>
        <translation>El servidor guarda su propia copia del negocio y la respalda cada día. A diferencia de los datos de la caja, ninguna va cifrada.</translation>
    </message>
    <message>
        <source>Your password</source>
        <translation>Su contraseña</translation>
    </message>
    <message>
        <source>Folder for its backups</source>
        <translation>Carpeta para sus copias</translation>
    </message>
    <message>
        <source>Back up now</source>
        <translation>Hacer copia ahora</translation>
    </message>
    <message>
        <source>No till syncs until you start it again, or move each till to another server.</source>
        <translation>Ninguna caja se sincroniza hasta que lo inicie de nuevo o traslade cada caja a otro servidor.</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Detener</translation>
    </message>
    <message>
        <source>Stop the server</source>
        <translation>Detener el servidor</translation>
    </message>
    <message>
        <source>Share it</source>
        <translation>Compartir</translation>
    </message>
    <message>
        <source>Start the server</source>
        <translation>Iniciar el servidor</translation>
    </message>
    <message>
        <source>Invite a till</source>
        <translation>Invitar a una caja</translation>
    </message>
</context>
<context>
    <name>OwnerStep</name>
    <message>
        <source>Your name, for receipts</source>
        <translation>Su nombre, para los tiques</translation>
    </message>
    <message>
        <source>Your email, to sign in with</source>
        <translation>Su correo, para iniciar sesión</translation>
    </message>
    <message>
        <source>Password, at least 8 characters</source>
        <translation>Contraseña, mínimo 8 caracteres</translation>
    </message>
    <message>
        <source>Password again</source>
        <translation>Repita la contraseña</translation>
    </message>
    <message>
        <source>PIN, 4 to 8 digits</source>
        <translation>PIN, de 4 a 8 cifras</translation>
    </message>
    <message>
        <source>PIN again</source>
        <translation>Repita el PIN</translation>
    </message>
</context>
<context>
    <name>PapersPage</name>
    <message>
        <source>Export them all</source>
        <translation>Exportar todo</translation>
    </message>
    <message>
        <source>Take it in</source>
        <translation>Recibir</translation>
    </message>
    <message>
        <source>None yet</source>
        <translation>Aún no hay nada</translation>
    </message>
    <message>
        <source>What this store receives and sends shows here, and so does what other stores send to it.</source>
        <translation>Aquí aparece lo que esta tienda recibe y envía, y también lo que le envían otras tiendas.</translation>
    </message>
    <message>
        <source>Delivery note</source>
        <translation>Nota de entrega</translation>
    </message>
    <message>
        <source>Labels for what arrived</source>
        <translation>Etiquetas de lo recibido</translation>
    </message>
    <message>
        <source>labels</source>
        <translation>etiquetas</translation>
    </message>
    <message>
        <source>One for each piece</source>
        <translation>Una por unidad</translation>
    </message>
    <message>
        <source>One for each product</source>
        <translation>Una por producto</translation>
    </message>
    <message>
        <source>A4, 21 a sheet</source>
        <translation>A4, 21 por hoja</translation>
    </message>
    <message>
        <source>Letter, 30 a sheet</source>
        <translation>Carta, 30 por hoja</translation>
    </message>
</context>
<context>
    <name>ParkedSheet</name>
    <message>
        <source>Parked baskets</source>
        <translation>Cestas aparcadas</translation>
    </message>
    <message>
        <source>None. Press Park to set a basket aside and serve someone else.</source>
        <translation>Ninguna. Pulse Aparcar para dejar una cesta en espera y atender a otra persona.</translation>
    </message>
    <message>
        <source>The basket on the screen is parked in its place.</source>
        <translation>La cesta que está en pantalla se aparca en su lugar.</translation>
    </message>
    <message>
        <source>Asking the other till for it…</source>
        <translation>Pidiéndola a la otra caja…</translation>
    </message>
</context>
<context>
    <name>PasswordSheet</name>
    <message>
        <source>This needs your password</source>
        <translation>Se necesita su contraseña</translation>
    </message>
    <message>
        <source>Password for %1</source>
        <translation>Contraseña de %1</translation>
    </message>
    <message>
        <source>Continue</source>
        <translation>Continuar</translation>
    </message>
    <message>
        <source>Checking…</source>
        <translation>Comprobando…</translation>
    </message>
</context>
<context>
    <name>PathField</name>
    <message>
        <source>Folder</source>
        <translation>Carpeta</translation>
    </message>
    <message>
        <source>Browse</source>
        <translation>Examinar</translation>
    </message>
</context>
<context>
    <name>PeopleScreen</name>
    <message>
        <source>Cannot sign in anywhere. Their past sales stay.</source>
        <translation>No puede iniciar sesión en ninguna caja. Sus ventas anteriores se conservan.</translation>
    </message>
    <message>
        <source>Does all that a manager does, and changes the shop&apos;s settings, its managers and its tills.</source>
        <translation>Hace todo lo que un encargado, y además cambia los ajustes del negocio, sus encargados y sus cajas.</translation>
    </message>
    <message>
        <source>Sells, and approves what cashiers may not do alone. With a password, also changes products and cashiers, and reviews.</source>
        <translation>Vende y aprueba lo que los cajeros no pueden hacer solos. Con contraseña, también modifica productos y cajeros, y revisa.</translation>
    </message>
    <message>
        <source>They lose access on each till as it syncs.</source>
        <translation>Pierde el acceso en cada caja a medida que se sincronizan.</translation>
    </message>
    <message>
        <source>Revoke</source>
        <translation>Revocar</translation>
    </message>
    <message>
        <source>Unlock their PIN</source>
        <translation>Desbloquear su PIN</translation>
    </message>
    <message>
        <source>Remove their PIN here</source>
        <translation>Quitar su PIN aquí</translation>
    </message>
    <message>
        <source>Give their access back</source>
        <translation>Devolverle el acceso</translation>
    </message>
    <message>
        <source>Revoke their access</source>
        <translation>Revocar su acceso</translation>
    </message>
    <message>
        <source>Edit</source>
        <translation>Editar</translation>
    </message>
    <message>
        <source>People</source>
        <translation>Personal</translation>
    </message>
    <message>
        <source>New person</source>
        <translation>Nueva persona</translation>
    </message>
    <message>
        <source>Reads reports, receipts, shifts and the audit trail, and exports them. Cannot sell or change anything.</source>
        <translation>Lee y exporta informes, recibos, turnos y la auditoría. No puede vender ni cambiar nada.</translation>
    </message>
    <message>
        <source>Sells and runs shifts. What needs a manager&apos;s PIN is set under Permissions.</source>
        <translation>Vende y lleva turnos. Lo que necesita el PIN de un encargado se fija en Permisos.</translation>
    </message>
</context>
<context>
    <name>PermissionRow</name>
    <message>
        <source>Allowed</source>
        <translation>Permitido</translation>
    </message>
    <message>
        <source>Needs approval</source>
        <translation>Con aprobación</translation>
    </message>
    <message>
        <source>Up to</source>
        <translation>Hasta</translation>
    </message>
    <message>
        <source>Limit: %1</source>
        <translation>Límite: %1</translation>
    </message>
</context>
<context>
    <name>PermissionsScreen</name>
    <message>
        <source>Permissions</source>
        <translation>Permisos</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Guardar</translation>
    </message>
    <message>
        <source>Cashiers</source>
        <translation>Cajeros</translation>
    </message>
    <message>
        <source>Managers</source>
        <translation>Encargados</translation>
    </message>
    <message>
        <source>Beyond this, an owner approves by PIN.</source>
        <translation>Más allá, aprueba un propietario con su PIN.</translation>
    </message>
    <message>
        <source>Beyond this, a manager approves by PIN.</source>
        <translation>Más allá, aprueba un encargado con su PIN.</translation>
    </message>
    <message>
        <source>A manager&apos;s PIN is enough to change a price or add a product at the counter</source>
        <translation>Basta el PIN de un encargado para cambiar un precio o añadir un producto en la caja</translation>
    </message>
</context>
<context>
    <name>PersonSheet</name>
    <message>
        <source>The two PINs differ. Type them again.</source>
        <translation>Los dos PIN no coinciden. Escríbalos de nuevo.</translation>
    </message>
    <message>
        <source>The two passwords differ. Type them again.</source>
        <translation>Las dos contraseñas no coinciden. Escríbalas de nuevo.</translation>
    </message>
    <message>
        <source>My PIN and password</source>
        <translation>Mi PIN y contraseña</translation>
    </message>
    <message>
        <source>Edit person</source>
        <translation>Editar persona</translation>
    </message>
    <message>
        <source>New person</source>
        <translation>Nueva persona</translation>
    </message>
    <message>
        <source>Name, as receipts show it</source>
        <translation>Nombre, como sale en los tiques</translation>
    </message>
    <message>
        <source>Cashier</source>
        <translation>Cajero</translation>
    </message>
    <message>
        <source>Manager</source>
        <translation>Encargado</translation>
    </message>
    <message>
        <source>Owner</source>
        <translation>Propietario</translation>
    </message>
    <message>
        <source>PIN for this store, 4 to 8 digits</source>
        <translation>PIN de esta tienda, 4 a 8 dígitos</translation>
    </message>
    <message>
        <source>Unchanged</source>
        <translation>Sin cambios</translation>
    </message>
    <message>
        <source>PIN again</source>
        <translation>Repita el PIN</translation>
    </message>
    <message>
        <source>Email</source>
        <translation>Correo</translation>
    </message>
    <message>
        <source>A cashier with a PIN needs none</source>
        <translation>Opcional para un cajero con PIN</translation>
    </message>
    <message>
        <source>Password, 8 characters or more</source>
        <translation>Contraseña, mínimo 8 caracteres</translation>
    </message>
    <message>
        <source>Password again</source>
        <translation>Repita la contraseña</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Guardar</translation>
    </message>
    <message>
        <source>Saving…</source>
        <translation>Guardando…</translation>
    </message>
    <message>
        <source>Only in these stores</source>
        <translation>Solo en estas tiendas</translation>
    </message>
    <message>
        <source>All; or such as %1</source>
        <translation>Todas; o p. ej. %1</translation>
    </message>
    <message>
        <source>Bookkeeper</source>
        <translation>Contable</translation>
    </message>
    <message>
        <source>PIN, 4 to 8 digits</source>
        <translation>PIN, de 4 a 8 cifras</translation>
    </message>
    <message>
        <source>For this store</source>
        <translation>Para esta tienda</translation>
    </message>
    <message>
        <source>For %1</source>
        <translation>Para %1</translation>
    </message>
</context>
<context>
    <name>PinEntry</name>
    <message>
        <source>PIN</source>
        <translation>PIN</translation>
    </message>
</context>
<context>
    <name>PlaceStep</name>
    <message>
        <source>Shop name</source>
        <translation>Nombre del negocio</translation>
    </message>
    <message>
        <source>Country</source>
        <translation>País</translation>
    </message>
    <message>
        <source>Street and number</source>
        <translation>Calle y número</translation>
    </message>
    <message>
        <source>Postcode</source>
        <translation>Código postal</translation>
    </message>
    <message>
        <source>Town or city</source>
        <translation>Localidad</translation>
    </message>
    <message>
        <source>Phone</source>
        <translation>Teléfono</translation>
    </message>
</context>
<context>
    <name>PreferencesSheet</name>
    <message>
        <source>Language and screen</source>
        <translation>Idioma y pantalla</translation>
    </message>
    <message>
        <source>German and Spanish are machine translations. Amounts and dates are written as in the shop&apos;s country.</source>
        <translation>El alemán y el español son traducciones automáticas. Los importes y las fechas se escriben como en el país del negocio.</translation>
    </message>
    <message>
        <source>Dark colours</source>
        <translation>Colores oscuros</translation>
    </message>
    <message>
        <source>Show a keyboard when a field is tapped</source>
        <translation>Mostrar un teclado al tocar un campo</translation>
    </message>
</context>
<context>
    <name>PriceCheckSheet</name>
    <message>
        <source>Price check</source>
        <translation>Ver precio</translation>
    </message>
    <message>
        <source>Scan a barcode, or search by name</source>
        <translation>Escanee un código o busque por nombre</translation>
    </message>
    <message>
        <source>Scan something</source>
        <translation>Escanee algo</translation>
    </message>
    <message>
        <source>Nothing matches</source>
        <translation>Sin resultados</translation>
    </message>
    <message>
        <source>Nothing is added to the basket.</source>
        <translation>No se añade nada a la cesta.</translation>
    </message>
</context>
<context>
    <name>PriceSheet</name>
    <message>
        <source>Change prices</source>
        <translation>Cambiar precios</translation>
    </message>
    <message>
        <source>Raise</source>
        <translation>Subir</translation>
    </message>
    <message>
        <source>Lower</source>
        <translation>Bajar</translation>
    </message>
    <message>
        <source>Set to</source>
        <translation>Fijar en</translation>
    </message>
    <message>
        <source>By a percentage</source>
        <translation>Un porcentaje</translation>
    </message>
    <message>
        <source>By an amount</source>
        <translation>Un importe</translation>
    </message>
    <message>
        <source>Percent</source>
        <translation>Porcentaje</translation>
    </message>
    <message>
        <source>Amount</source>
        <translation>Importe</translation>
    </message>
    <message>
        <source>Done</source>
        <translation>Listo</translation>
    </message>
    <message>
        <source>Change them all</source>
        <translation>Cambiar todos</translation>
    </message>
    <message>
        <source>Undo that</source>
        <translation>Deshacer</translation>
    </message>
</context>
<context>
    <name>PriceTermsFields</name>
    <message>
        <source>First day</source>
        <translation>Primer día</translation>
    </message>
    <message>
        <source>Last day</source>
        <translation>Último día</translation>
    </message>
    <message>
        <source>No end</source>
        <translation>Sin fin</translation>
    </message>
    <message>
        <source>Customer group</source>
        <translation>Grupo de clientes</translation>
    </message>
    <message>
        <source>Everyone</source>
        <translation>Todos</translation>
    </message>
    <message>
        <source>From a quantity</source>
        <translation>Desde una cantidad</translation>
    </message>
    <message>
        <source>Any</source>
        <translation>Cualquiera</translation>
    </message>
</context>
<context>
    <name>PrintButtons</name>
    <message>
        <source>Print</source>
        <translation>Imprimir</translation>
    </message>
    <message>
        <source>Save PDF</source>
        <translation>Guardar PDF</translation>
    </message>
    <message>
        <source>PDF</source>
        <translation>PDF</translation>
    </message>
    <message>
        <source>Gift receipt</source>
        <translation>Tique regalo</translation>
    </message>
</context>
<context>
    <name>PrintStatus</name>
    <message>
        <source>Try again</source>
        <translation>Reintentar</translation>
    </message>
</context>
<context>
    <name>PrivacySheet</name>
    <message>
        <source>Save a copy of their data</source>
        <translation>Guardar una copia de sus datos</translation>
    </message>
    <message>
        <source>Erasing takes their name and details off every till and the server. Their sales stay without a name, and invoices stay as they were issued. Points lapse. Older backups still hold everything.</source>
        <translation>Al suprimirlo, su nombre y sus datos desaparecen de todas las cajas y del servidor. Sus ventas quedan sin nombre y las facturas quedan como se emitieron. Los puntos caducan. Las copias de seguridad anteriores lo conservan todo.</translation>
    </message>
    <message>
        <source>This cannot be undone.</source>
        <translation>No se puede deshacer.</translation>
    </message>
    <message>
        <source>Erase</source>
        <translation>Suprimir</translation>
    </message>
    <message>
        <source>Erase this customer</source>
        <translation>Suprimir este cliente</translation>
    </message>
    <message>
        <source>Their data</source>
        <translation>Sus datos</translation>
    </message>
</context>
<context>
    <name>ProductBrowser</name>
    <message>
        <source>Scan a barcode, or search by name</source>
        <translation>Escanee un código o busque por nombre</translation>
    </message>
    <message>
        <source>Clear the search</source>
        <translation>Borrar la búsqueda</translation>
    </message>
    <message>
        <source>No products yet</source>
        <translation>Aún no hay productos</translation>
    </message>
    <message>
        <source>Import your old till&apos;s export, or any spreadsheet, and they appear here.</source>
        <translation>Importe los datos de su caja anterior, o cualquier hoja de cálculo, y aparecerán aquí.</translation>
    </message>
    <message>
        <source>Import products</source>
        <translation>Importar productos</translation>
    </message>
    <message>
        <source>Nothing matches</source>
        <translation>Sin resultados</translation>
    </message>
    <message>
        <source>This category is empty. Choose another.</source>
        <translation>Esta categoría está vacía. Elija otra.</translation>
    </message>
    <message>
        <source>Try the start of any word in the product&apos;s name, or its SKU.</source>
        <translation>Pruebe con el principio de cualquier palabra del nombre, o con el SKU.</translation>
    </message>
    <message>
        <source>More</source>
        <translation>Más</translation>
    </message>
    <message>
        <source>Show all categories</source>
        <translation>Mostrar todas las categorías</translation>
    </message>
    <message>
        <source>Price check</source>
        <translation>Ver precio</translation>
    </message>
</context>
<context>
    <name>ProductDetailSheet</name>
    <message>
        <source>No movements</source>
        <translation>Sin movimientos</translation>
    </message>
    <message>
        <source>Its sales, deliveries and counts in this store show here.</source>
        <translation>Aquí aparecen sus ventas, entregas y recuentos en esta tienda.</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Exportar</translation>
    </message>
    <message>
        <source>No variants</source>
        <translation>Sin variantes</translation>
    </message>
    <message>
        <source>Sizes or colours of one product share a tile, and each has its own price, barcodes and stock.</source>
        <translation>Las tallas o colores de un producto comparten botón, y cada variante tiene su precio, códigos de barras y stock.</translation>
    </message>
    <message>
        <source>Sizes and colours</source>
        <translation>Tallas y colores</translation>
    </message>
    <message>
        <source>New variant</source>
        <translation>Nueva variante</translation>
    </message>
</context>
<context>
    <name>ProductFilters</name>
    <message>
        <source>Any stock</source>
        <translation>Cualquier stock</translation>
    </message>
    <message>
        <source>Running low</source>
        <translation>Stock bajo</translation>
    </message>
    <message>
        <source>Out of stock</source>
        <translation>Agotado</translation>
    </message>
    <message>
        <source>Not counted</source>
        <translation>Sin control</translation>
    </message>
    <message>
        <source>Ticked: %1</source>
        <translation>Marcados: %1</translation>
    </message>
</context>
<context>
    <name>ProductPricesSheet</name>
    <message>
        <source>Prices</source>
        <translation>Precios</translation>
    </message>
    <message>
        <source>History</source>
        <translation>Historial</translation>
    </message>
    <message>
        <source>No changes yet</source>
        <translation>Aún no hay cambios</translation>
    </message>
    <message>
        <source>Take this price away</source>
        <translation>Quitar este precio</translation>
    </message>
    <message>
        <source>Price</source>
        <translation>Precio</translation>
    </message>
    <message>
        <source>With a last day, a group or a quantity it is a special price, which counts where it is lower. Otherwise it is the regular price from its first day.</source>
        <translation>Con último día, grupo o cantidad es un precio especial, que vale donde sea más bajo. Si no, es el precio normal desde su primer día.</translation>
    </message>
    <message>
        <source>Set this price</source>
        <translation>Fijar este precio</translation>
    </message>
</context>
<context>
    <name>ProductRules</name>
    <message>
        <source>Minimum age</source>
        <translation>Edad mínima</translation>
    </message>
    <message>
        <source>As its category</source>
        <translation>Como su categoría</translation>
    </message>
    <message>
        <source>Deposit, for each piece</source>
        <translation>Envase, por unidad</translation>
    </message>
    <message>
        <source>Never discounted</source>
        <translation>Nunca con descuento</translation>
    </message>
    <message>
        <source>Modifiers</source>
        <translation>Extras</translation>
    </message>
    <message>
        <source>Deposits and levies</source>
        <translation>Envases y tasas</translation>
    </message>
    <message>
        <source>Tare: the packaging that a scale weighs too, in %1</source>
        <translation>Tara: el envase que la balanza también pesa, en %1</translation>
    </message>
</context>
<context>
    <name>ProductSheet</name>
    <message>
        <source>Edit product</source>
        <translation>Editar producto</translation>
    </message>
    <message>
        <source>New variant</source>
        <translation>Nueva variante</translation>
    </message>
    <message>
        <source>New product</source>
        <translation>Nuevo producto</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nombre</translation>
    </message>
    <message>
        <source>Variant</source>
        <translation>Variante</translation>
    </message>
    <message>
        <source>For example: Blue, Large</source>
        <translation>Por ejemplo: Azul, Grande</translation>
    </message>
    <message>
        <source>Price</source>
        <translation>Precio</translation>
    </message>
    <message>
        <source>Asked at the till</source>
        <translation>Se pide en caja</translation>
    </message>
    <message>
        <source>Cost, before tax</source>
        <translation>Coste sin impuestos</translation>
    </message>
    <message>
        <source>Sold by the</source>
        <translation>Se vende por</translation>
    </message>
    <message>
        <source>Piece; or kg</source>
        <translation>Unidad, o kg</translation>
    </message>
    <message>
        <source>Stock in this store</source>
        <translation>Stock en esta tienda</translation>
    </message>
    <message>
        <source>Not counted</source>
        <translation>Sin control</translation>
    </message>
    <message>
        <source>Reorder at</source>
        <translation>Stock mínimo</translation>
    </message>
    <message>
        <source>SKU</source>
        <translation>SKU</translation>
    </message>
    <message>
        <source>Made for you</source>
        <translation>Automático</translation>
    </message>
    <message>
        <source>Barcodes, with commas between</source>
        <translation>Códigos de barras, separados por comas</translation>
    </message>
    <message>
        <source>Scan or type</source>
        <translation>Escanee o escriba</translation>
    </message>
    <message>
        <source>Category</source>
        <translation>Categoría</translation>
    </message>
    <message>
        <source>Supplier</source>
        <translation>Proveedor</translation>
    </message>
    <message>
        <source>A favourite</source>
        <translation>Favorito</translation>
    </message>
    <message>
        <source>Description</source>
        <translation>Descripción</translation>
    </message>
    <message>
        <source>Photo</source>
        <translation>Foto</translation>
    </message>
    <message>
        <source>Pictures (*.jpg *.jpeg *.png *.JPG *.JPEG *.PNG)</source>
        <translation>Imágenes (*.jpg *.jpeg *.png *.JPG *.JPEG *.PNG)</translation>
    </message>
    <message>
        <source>Remove the photo</source>
        <translation>Quitar la foto</translation>
    </message>
    <message>
        <source>It goes off sale on every till. Past sales stay.</source>
        <translation>Deja de venderse en todas las cajas. Las ventas anteriores se conservan.</translation>
    </message>
    <message>
        <source>Delete it</source>
        <translation>Eliminar</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Eliminar</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Guardar</translation>
    </message>
    <message>
        <source>Sold in parts too</source>
        <translation>También por partes</translation>
    </message>
    <message>
        <source>Sold only whole</source>
        <translation>Solo entero</translation>
    </message>
    <message>
        <source>In parts only if measured</source>
        <translation>Por partes solo si se mide</translation>
    </message>
    <message>
        <source>Make one</source>
        <translation>Crear uno</translation>
    </message>
    <message>
        <source>Brand</source>
        <translation>Marca</translation>
    </message>
    <message>
        <source>Supplier&apos;s code</source>
        <translation>Ref. del proveedor</translation>
    </message>
    <message>
        <source>Case size</source>
        <translation>Uds. por caja</translation>
    </message>
    <message>
        <source>Last paid, before tax</source>
        <translation>Último precio, sin impuestos</translation>
    </message>
</context>
<context>
    <name>ProductsScreen</name>
    <message>
        <source>Stock history</source>
        <translation>Movimientos</translation>
    </message>
    <message>
        <source>Variants</source>
        <translation>Variantes</translation>
    </message>
    <message>
        <source>Edit</source>
        <translation>Editar</translation>
    </message>
    <message>
        <source>Find a product</source>
        <translation>Buscar un producto</translation>
    </message>
    <message>
        <source>Name, SKU or barcode</source>
        <translation>Nombre, SKU o código</translation>
    </message>
    <message>
        <source>New product</source>
        <translation>Nuevo producto</translation>
    </message>
    <message>
        <source>Prices</source>
        <translation>Precios</translation>
    </message>
    <message>
        <source>Labels</source>
        <translation>Etiquetas</translation>
    </message>
    <message>
        <source>No products yet</source>
        <translation>Aún no hay productos</translation>
    </message>
    <message>
        <source>Nothing matches</source>
        <translation>Sin resultados</translation>
    </message>
    <message>
        <source>Barcodes</source>
        <translation>Códigos</translation>
    </message>
    <message>
        <source>Its prices</source>
        <translation>Sus precios</translation>
    </message>
    <message>
        <source>Change many</source>
        <translation>Cambiar varios</translation>
    </message>
    <message>
        <source>Add one with the + above, or bring in many under Import.</source>
        <translation>Añada uno con el + de arriba, o traiga muchos en Importar.</translation>
    </message>
</context>
<context>
    <name>PurchasingScreen</name>
    <message>
        <source>New order</source>
        <translation>Nuevo pedido</translation>
    </message>
    <message>
        <source>Orders</source>
        <translation>Pedidos</translation>
    </message>
</context>
<context>
    <name>QObject</name>
    <message>
        <source>see the audit trail</source>
        <translation>ver la auditoría</translation>
    </message>
    <message>
        <source>approved by %1</source>
        <translation>aprobado por %1</translation>
    </message>
    <message>
        <source>List this store&apos;s audit trail, newest first.</source>
        <translation>Lista la auditoría de esta tienda, empezando por lo más reciente.</translation>
    </message>
    <message>
        <source>One of %1.</source>
        <translation>Uno de estos: %1.</translation>
    </message>
    <message>
        <source>Who did it or approved it.</source>
        <translation>Quién lo hizo o lo aprobó.</translation>
    </message>
    <message>
        <source>From that business day, such as 2026-03-14.</source>
        <translation>Desde ese día comercial, como 2026-03-14.</translation>
    </message>
    <message>
        <source>Also what has been reviewed.</source>
        <translation>También lo ya revisado.</translation>
    </message>
    <message>
        <source>Mark items of the audit trail as reviewed.</source>
        <translation>Marca elementos de la auditoría como revisados.</translation>
    </message>
    <message>
        <source>Expected an object with the fields %1.</source>
        <translation>Se esperaba un objeto con los campos %1.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a field here. Use %2.</source>
        <translation>&quot;%1&quot; no es un campo válido aquí. Use %2.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; must be a string, in quotes.</source>
        <translation>&quot;%1&quot; debe ser una cadena, entre comillas.</translation>
    </message>
    <message>
        <source>A line names either a &quot;sku&quot; or a &quot;barcode&quot;, or is a &quot;misc&quot; item.</source>
        <translation>Una línea indica un &quot;sku&quot; o un &quot;barcode&quot;, o bien es un artículo &quot;misc&quot;.</translation>
    </message>
    <message>
        <source>No product has the SKU &quot;%1&quot;.</source>
        <translation>Ningún producto tiene el SKU «%1».</translation>
    </message>
    <message>
        <source>A &quot;misc&quot; item needs a &quot;price&quot;, and has no &quot;sku&quot; or &quot;barcode&quot;.</source>
        <translation>Un artículo &quot;misc&quot; necesita un &quot;price&quot; y no lleva &quot;sku&quot; ni &quot;barcode&quot;.</translation>
    </message>
    <message>
        <source>The note</source>
        <translation>La nota</translation>
    </message>
    <message>
        <source>That label is for one piece, and says how much it is. Leave out &quot;qty&quot;.</source>
        <translation>Esa etiqueta es de una sola pieza y ya indica la cantidad. Omita &quot;qty&quot;.</translation>
    </message>
    <message>
        <source>A basket is one JSON object on one line (%1).</source>
        <translation>Una cesta es un objeto JSON en una sola línea (%1).</translation>
    </message>
    <message>
        <source>this is an array</source>
        <translation>esto es un array</translation>
    </message>
    <message>
        <source>A basket needs an array of &quot;lines&quot;, and may have one of &quot;payments&quot;.</source>
        <translation>Una cesta necesita un array &quot;lines&quot; y puede tener otro &quot;payments&quot;.</translation>
    </message>
    <message>
        <source>No customer has the id &quot;%1&quot;.</source>
        <translation>Ningún cliente tiene el id «%1».</translation>
    </message>
    <message>
        <source>Item %1: %2</source>
        <translation>Artículo %1: %2</translation>
    </message>
    <message>
        <source>ask</source>
        <translation>se pide</translation>
    </message>
    <message>
        <source>Give one of --search, --category and --all.</source>
        <translation>Indique una sola opción: --search, --category o --all.</translation>
    </message>
    <message>
        <source>There is no category &quot;%1&quot;.</source>
        <translation>No existe la categoría «%1».</translation>
    </message>
    <message>
        <source>List the products on sale, with price and stock.</source>
        <translation>Lista los productos a la venta, con precio y stock.</translation>
    </message>
    <message>
        <source>Only those that are low on stock.</source>
        <translation>Solo los que tengan stock bajo.</translation>
    </message>
    <message>
        <source>Add a product.
The fields are those of &quot;product set&quot;. Without a SKU it is given one.</source>
        <translation>Añade un producto.
Los campos son los de &quot;product set&quot;. Si no lleva SKU, se le asigna uno.</translation>
    </message>
    <message>
        <source>Change a product.
The fields are %1, and the shop&apos;s own. An empty price is asked for at the till, a barcode is added to those that it has, and a photo is a file&apos;s path.</source>
        <translation>Modifica un producto.
Los campos son %1, y los propios del negocio. Un precio vacío se pide en caja, un código de barras se añade a los que ya tiene y una foto es la ruta de un archivo.</translation>
    </message>
    <message>
        <source>Change many prices at once.</source>
        <translation>Cambia muchos precios a la vez.</translation>
    </message>
    <message>
        <source>Such as +10%, -0.50 or =2.00.</source>
        <translation>Por ejemplo, +10%, -0.50 o =2.00.</translation>
    </message>
    <message>
        <source>To a step such as 0.05, or to an ending such as x.99.</source>
        <translation>A un múltiplo, como 0.05, o a una terminación, como x.99.</translation>
    </message>
    <message>
        <source>Of the products in this category.</source>
        <translation>De los productos de esta categoría.</translation>
    </message>
    <message>
        <source>Of every product.</source>
        <translation>De todos los productos.</translation>
    </message>
    <message>
        <source>Take a product and its barcodes off sale. Its sales stay.</source>
        <translation>Retira de la venta un producto y sus códigos de barras. Sus ventas se conservan.</translation>
    </message>
    <message>
        <source>No customer has the id %1.</source>
        <translation>Ningún cliente tiene el id %1.</translation>
    </message>
    <message>
        <source>List the customers.</source>
        <translation>Lista los clientes.</translation>
    </message>
    <message>
        <source>Only those with words that start so, or with these digits in their phone number.</source>
        <translation>Solo los que tengan palabras que empiecen así, o estos dígitos en su teléfono.</translation>
    </message>
    <message>
        <source>Change a customer.</source>
        <translation>Modifica un cliente.</translation>
    </message>
    <message>
        <source>--column takes a heading or a column&apos;s number, then =, then one of %1.</source>
        <translation>--column lleva un encabezado o un número de columna, luego = y luego uno de estos: %1.</translation>
    </message>
    <message>
        <source>import a file</source>
        <translation>importar un archivo</translation>
    </message>
    <message>
        <source>%L1 of %L2 rows</source>
        <translation>%L1 de %L2 filas</translation>
    </message>
    <message>
        <source>Dry run, nothing saved: %1</source>
        <translation>Simulación, no se ha guardado nada: %1</translation>
    </message>
    <message>
        <source>--%1 takes a date such as 2026-03-14.</source>
        <translation>--%1 lleva una fecha como 2026-03-14.</translation>
    </message>
    <message>
        <source>Saved as %1.</source>
        <translation>Guardado como %1.</translation>
    </message>
    <message>
        <source>Report what would happen, and save nothing.</source>
        <translation>Informa de lo que pasaría, sin guardar nada.</translation>
    </message>
    <message>
        <source>Say what a column holds, as in &quot;Amount=price&quot;. It may be repeated.</source>
        <translation>Indica qué contiene una columna, como en &quot;Importe=price&quot;. Se puede repetir.</translation>
    </message>
    <message>
        <source>Whose price and stock to take, from a file that has several locations.</source>
        <translation>De qué ubicación tomar el precio y el stock, si el archivo tiene varias.</translation>
    </message>
    <message>
        <source>The workbook&apos;s sheet to read.</source>
        <translation>La hoja del libro que se lee.</translation>
    </message>
    <message>
        <source>The code page of a file that is not Unicode, such as windows-1250.</source>
        <translation>La página de códigos de un archivo que no es Unicode, como windows-1250.</translation>
    </message>
    <message>
        <source>Write a list as CSV, or as a workbook if FILE ends in .xlsx.
The lists are %1.</source>
        <translation>Escribe una lista en CSV, o como libro si FILE termina en .xlsx.
Las listas son %1.</translation>
    </message>
    <message>
        <source>The first business day (default: all history).</source>
        <translation>El primer día comercial (por defecto: todo el historial).</translation>
    </message>
    <message>
        <source>The last business day (default: today).</source>
        <translation>El último día comercial (por defecto: hoy).</translation>
    </message>
    <message>
        <source>Ask the server, for all stores.</source>
        <translation>Consulta al servidor, para todas las tiendas.</translation>
    </message>
    <message>
        <source>Ask the server, for this store.</source>
        <translation>Consulta al servidor, para esta tienda.</translation>
    </message>
    <message>
        <source>Write it to this CSV or XLSX file.</source>
        <translation>Lo escribe en este archivo CSV o XLSX.</translation>
    </message>
    <message>
        <source>Save a photo or a delivery note, fetching it if need be.</source>
        <translation>Guarda una foto o una nota de entrega, descargándola si hace falta.</translation>
    </message>
    <message>
        <source>Keep it safe. It cannot be shown again.</source>
        <translation>Guárdela bien. No podrá mostrarse de nuevo.</translation>
    </message>
    <message>
        <source>List the API keys.</source>
        <translation>Lista las claves de API.</translation>
    </message>
    <message>
        <source>Make an API key for another system.</source>
        <translation>Crea una clave de API para otro sistema.</translation>
    </message>
    <message>
        <source>Let it change data as well as read it.</source>
        <translation>Le permite modificar datos además de leerlos.</translation>
    </message>
    <message>
        <source>End an API key for good.</source>
        <translation>Revoca una clave de API para siempre.</translation>
    </message>
    <message>
        <source>The Evertill till, for scripts. The password comes from EVERTILL_PASSWORD or a prompt.
Exit status: 0 done, 1 refused or failed, 2 wrong usage, 3 server unreachable.</source>
        <translation>La caja Evertill, para scripts. La contraseña se toma de EVERTILL_PASSWORD o se pide por teclado.
Código de salida: 0 hecho, 1 rechazado o fallido, 2 uso incorrecto, 3 servidor inaccesible.</translation>
    </message>
    <message>
        <source>The till&apos;s data folder (default: ~/.local/share/evertill).</source>
        <translation>La carpeta de datos de la caja (por defecto: ~/.local/share/evertill).</translation>
    </message>
    <message>
        <source>A file of 64 hex digits that replaces the system keychain.</source>
        <translation>Un archivo de 64 dígitos hexadecimales que sustituye al llavero del sistema.</translation>
    </message>
    <message>
        <source>Who signs in.</source>
        <translation>Quién inicia sesión.</translation>
    </message>
    <message>
        <source>Sign in with a PIN, from EVERTILL_PIN or a prompt. --user may then be a name.</source>
        <translation>Inicia sesión con un PIN, que se toma de EVERTILL_PIN o se pide por teclado. Entonces --user puede ser un nombre.</translation>
    </message>
    <message>
        <source>The manager who approves a cashier&apos;s refunds, discounts and prices, with a PIN from EVERTILL_APPROVER_PIN or a prompt.</source>
        <translation>El encargado que aprueba los reembolsos, descuentos y precios de un cajero, con un PIN que se toma de EVERTILL_APPROVER_PIN o se pide por teclado.</translation>
    </message>
    <message>
        <source>Recovery code</source>
        <translation>Código de recuperación</translation>
    </message>
    <message>
        <source>There is no till in %1. Make one with &quot;init&quot; or &quot;join&quot;.</source>
        <translation>No hay ninguna caja en %1. Cree una con &quot;init&quot; o &quot;join&quot;.</translation>
    </message>
    <message>
        <source>Add --passphrase or --key-file FILE.</source>
        <translation>Añada --passphrase o --key-file FILE.</translation>
    </message>
    <message>
        <source>Write down this till&apos;s recovery code, and keep it away from the till. It opens the data if the key is ever lost.
  %1</source>
        <translation>Anote el código de recuperación de esta caja y guárdelo lejos de ella. Abre los datos si se pierde la clave.
  %1</translation>
    </message>
    <message>
        <source>PIN of %1</source>
        <translation>PIN de %1</translation>
    </message>
    <message>
        <source>This till knows nobody called %1. If they are new, sync first.</source>
        <translation>Esta caja no conoce a nadie llamado %1. Si es una persona nueva, sincronice primero.</translation>
    </message>
    <message>
        <source>Several people are called %1. Give an email or an id.</source>
        <translation>Hay varias personas llamadas %1. Indique un correo o un id.</translation>
    </message>
    <message>
        <source>Give --key-file or --passphrase, not both.</source>
        <translation>Indique --key-file o --passphrase, no ambos.</translation>
    </message>
    <message>
        <source>New passphrase</source>
        <translation>Nueva frase secreta</translation>
    </message>
    <message>
        <source>Passphrase</source>
        <translation>Frase secreta</translation>
    </message>
    <message>
        <source>Password for %1</source>
        <translation>Contraseña de %1</translation>
    </message>
    <message>
        <source>This shop has no store &quot;%1&quot;.</source>
        <translation>Este negocio no tiene la tienda «%1».</translation>
    </message>
    <message>
        <source>New password</source>
        <translation>Nueva contraseña</translation>
    </message>
    <message>
        <source>New PIN</source>
        <translation>Nuevo PIN</translation>
    </message>
    <message>
        <source>list the staff</source>
        <translation>ver la lista del personal</translation>
    </message>
    <message>
        <source>change the staff</source>
        <translation>modificar el personal</translation>
    </message>
    <message>
        <source>%1 can now sign in with the new password.</source>
        <translation>%1 ya puede iniciar sesión con la nueva contraseña.</translation>
    </message>
    <message>
        <source>To sign in with. A cashier with a PIN needs none.</source>
        <translation>Para iniciar sesión. Un cajero con PIN no lo necesita.</translation>
    </message>
    <message>
        <source>Set a PIN for this store, from EVERTILL_NEW_PIN or a prompt.</source>
        <translation>Asigna un PIN para esta tienda, que se toma de EVERTILL_NEW_PIN o se pide por teclado.</translation>
    </message>
    <message>
        <source>Their new name.</source>
        <translation>Su nuevo nombre.</translation>
    </message>
    <message>
        <source>Set a password, from EVERTILL_NEW_PASSWORD or a prompt.</source>
        <translation>Asigna una contraseña, que se toma de EVERTILL_NEW_PASSWORD o se pide por teclado.</translation>
    </message>
    <message>
        <source>Remove their PIN in this store.</source>
        <translation>Quita su PIN en esta tienda.</translation>
    </message>
    <message>
        <source>List the staff.</source>
        <translation>Lista el personal.</translation>
    </message>
    <message>
        <source>Add someone, as a cashier unless --role says otherwise.
With --email, their password comes from EVERTILL_NEW_PASSWORD or a prompt.</source>
        <translation>Añade a una persona, como cajero salvo que --role indique otra cosa.
Con --email, su contraseña se toma de EVERTILL_NEW_PASSWORD o se pide por teclado.</translation>
    </message>
    <message>
        <source>Change someone, named by email, name or id.</source>
        <translation>Modifica a una persona, indicada por correo, nombre o id.</translation>
    </message>
    <message>
        <source>End someone&apos;s access. Their sales stay.</source>
        <translation>Revoca el acceso de una persona. Sus ventas se conservan.</translation>
    </message>
    <message>
        <source>Give someone their access back.</source>
        <translation>Devuelve el acceso a una persona.</translation>
    </message>
    <message>
        <source>Unlock a PIN on this till.</source>
        <translation>Desbloquea un PIN en esta caja.</translation>
    </message>
    <message>
        <source>Give --user, the owner of a shop with no server, a new password.
It reads EVERTILL_RECOVERY_CODE and EVERTILL_NEW_PASSWORD, or asks.</source>
        <translation>Da una contraseña nueva a --user, propietario de un negocio sin servidor.
Lee EVERTILL_RECOVERY_CODE y EVERTILL_NEW_PASSWORD, o los pide por teclado.</translation>
    </message>
    <message>
        <source>    before: %1</source>
        <translation>    antes:  %1</translation>
    </message>
    <message>
        <source>    server: %1  (%2)</source>
        <translation>    server: %1  (%2)</translation>
    </message>
    <message>
        <source>    till:   %1  (%2)</source>
        <translation>    till:   %1  (%2)</translation>
    </message>
    <message>
        <source>see conflicts</source>
        <translation>ver los conflictos</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a side. Use server or till.</source>
        <translation>«%1» no es un lado válido. Use server o till.</translation>
    </message>
    <message>
        <source>--%1 takes a field, &quot;=&quot; and its side or value.</source>
        <translation>--%1 lleva un campo, &quot;=&quot; y su lado o su valor.</translation>
    </message>
    <message>
        <source>see notices</source>
        <translation>ver los avisos</translation>
    </message>
    <message>
        <source>List the changes from two tills that wait for a decision.</source>
        <translation>Lista los cambios de dos cajas que esperan una decisión.</translation>
    </message>
    <message>
        <source>List past decisions instead.</source>
        <translation>Lista, en su lugar, las decisiones anteriores.</translation>
    </message>
    <message>
        <source>Settle conflicts.
Two products with one SKU become one, with the values of the side that is kept. Of two with one barcode, that side keeps it.</source>
        <translation>Resuelve conflictos.
Dos productos con el mismo SKU se fusionan, con los valores del lado que se conserva. Si comparten un código de barras, ese lado se lo queda.</translation>
    </message>
    <message>
        <source>&quot;server&quot;, whose value is in use, or &quot;till&quot;, whose value is not.</source>
        <translation>&quot;server&quot;, cuyo valor está en uso, o &quot;till&quot;, cuyo valor no lo está.</translation>
    </message>
    <message>
        <source>The other side for one field. It may be repeated.</source>
        <translation>El otro lado para un campo. Se puede repetir.</translation>
    </message>
    <message>
        <source>A new value for one field. It may be repeated.</source>
        <translation>Un valor nuevo para un campo. Se puede repetir.</translation>
    </message>
    <message>
        <source>Two products with one barcode become one.</source>
        <translation>Dos productos con el mismo código de barras se fusionan.</translation>
    </message>
    <message>
        <source>Two products with one SKU are different, and the second gets this.</source>
        <translation>Dos productos con el mismo SKU son distintos, y el segundo recibe este.</translation>
    </message>
    <message>
        <source>List parked entries, double refunds, negative stock and wrong clocks.
With --json, a parked entry comes whole.</source>
        <translation>Lista operaciones retenidas, reembolsos dobles, stock negativo y relojes desajustados.
Con --json, las operaciones retenidas salen completas.</translation>
    </message>
    <message>
        <source>The baskets cannot be read (%1).</source>
        <translation>No se pueden leer las cestas (%1).</translation>
    </message>
    <message>
        <source>%1 cannot be read (%2).</source>
        <translation>No se puede leer %1 (%2).</translation>
    </message>
    <message>
        <source>The baskets are in UTF-16. Save them as UTF-8.</source>
        <translation>Las cestas están en UTF-16. Guárdelas en UTF-8.</translation>
    </message>
    <message>
        <source>error: line %1 was not sold. %2</source>
        <translation>error: la línea %1 no se ha vendido. %2</translation>
    </message>
    <message>
        <source>--line takes a line&apos;s number and a quantity, such as 2=1.</source>
        <translation>--line lleva un número de línea y una cantidad, como 2=1.</translation>
    </message>
    <message>
        <source>This till holds no receipt %1. If another till made it, sync first.</source>
        <translation>Esta caja no tiene el tique %1. Si lo emitió otra caja, sincronice primero.</translation>
    </message>
    <message>
        <source>Several sales have that number. Name one by its id: %1.</source>
        <translation>Varias ventas tienen ese número. Indique una por su id: %1.</translation>
    </message>
    <message>
        <source>%1 has no line %2.</source>
        <translation>%1 no tiene línea %2.</translation>
    </message>
    <message>
        <source>Refund some lines of a sale, or all that is left, to the original tender.</source>
        <translation>Reembolsa algunas líneas de una venta, o todo lo que quede, en la forma de pago original.</translation>
    </message>
    <message>
        <source>That quantity of that line, from 1. It may be repeated.</source>
        <translation>Esa cantidad de esa línea, contando desde 1. Se puede repetir.</translation>
    </message>
    <message>
        <source>Do not put the goods back in stock.</source>
        <translation>No repone los artículos en el stock.</translation>
    </message>
    <message>
        <source>Print a copy of a receipt.</source>
        <translation>Imprime una copia de un tique.</translation>
    </message>
    <message>
        <source>List the sales and refunds that this till holds, oldest first.</source>
        <translation>Lista las ventas y los reembolsos que tiene esta caja, empezando por los más antiguos.</translation>
    </message>
    <message>
        <source>No scale labels are read.</source>
        <translation>No se leen etiquetas de balanza.</translation>
    </message>
    <message>
        <source>Show or set how scales lay out their labels.
LAYOUT is one of %1, patterns such as 20IIIIIPPP.PP, or empty for none.</source>
        <translation>Muestra o define el formato de las etiquetas de balanza.
LAYOUT es uno de estos: %1; o patrones como 20IIIIIPPP.PP; o vacío para ninguno.</translation>
    </message>
    <message>
        <source>New password for %1</source>
        <translation>Nueva contraseña de %1</translation>
    </message>
    <message>
        <source>This is till %1 of %2.</source>
        <translation>Esta es la caja %1 de %2.</translation>
    </message>
    <message>
        <source>Joined as till %1 of %2.</source>
        <translation>Se ha unido como caja %1 de %2.</translation>
    </message>
    <message>
        <source>Made a demo shop. Sign in as %1 with the password %2.</source>
        <translation>Se ha creado un negocio de demostración. Inicie sesión como %1 con la contraseña %2.</translation>
    </message>
    <message>
        <source>The till opens again.</source>
        <translation>La caja vuelve a abrirse.</translation>
    </message>
    <message>
        <source>Saved to %1.</source>
        <translation>Guardado en %1.</translation>
    </message>
    <message>
        <source>Restored till %1 of %2. If it has a server, sync before selling.</source>
        <translation>Se ha restaurado la caja %1 de %2. Si tiene servidor, sincronice antes de vender.</translation>
    </message>
    <message>
        <source>Keep the key under a passphrase, from EVERTILL_PASSPHRASE or a prompt.</source>
        <translation>Protege la clave con una frase secreta, que se toma de EVERTILL_PASSPHRASE o se pide por teclado.</translation>
    </message>
    <message>
        <source>Make a shop that works alone, with --user as its owner.</source>
        <translation>Crea un negocio en modo autónomo, con --user como propietario.</translation>
    </message>
    <message>
        <source>The shop&apos;s name.</source>
        <translation>El nombre del negocio.</translation>
    </message>
    <message>
        <source>A short code that starts each receipt number, such as MAIN.</source>
        <translation>Un código corto con el que empieza cada número de tique, como MAIN.</translation>
    </message>
    <message>
        <source>Its ISO code, such as GBP.</source>
        <translation>Su código ISO, como EUR.</translation>
    </message>
    <message>
        <source>Such as Europe/London.</source>
        <translation>Por ejemplo, Europe/Madrid.</translation>
    </message>
    <message>
        <source>Tax is inside prices, not added to them.</source>
        <translation>Los impuestos van incluidos en los precios, no se les suman.</translation>
    </message>
    <message>
        <source>How tax rounds: half-up (the default) or half-even.</source>
        <translation>Cómo se redondean los impuestos: half-up (por defecto) o half-even.</translation>
    </message>
    <message>
        <source>The smallest coin, such as 0.05.</source>
        <translation>La moneda más pequeña, como 0.05.</translation>
    </message>
    <message>
        <source>The owner&apos;s name, for receipts.</source>
        <translation>El nombre del propietario, para los tiques.</translation>
    </message>
    <message>
        <source>The server&apos;s address.</source>
        <translation>La dirección del servidor.</translation>
    </message>
    <message>
        <source>A one-time code from evertill-server.</source>
        <translation>Un código de un solo uso de evertill-server.</translation>
    </message>
    <message>
        <source>Make a demo shop with a few days of sales.</source>
        <translation>Crea un negocio de demostración con unos días de ventas.</translation>
    </message>
    <message>
        <source>Make an encrypted backup now. The window and &quot;end-of-day&quot; make one each day.</source>
        <translation>Hace ahora una copia de seguridad cifrada. La ventana y &quot;end-of-day&quot; hacen una cada día.</translation>
    </message>
    <message>
        <source>From now on, put them in this folder (owners only). Empty for the data folder.</source>
        <translation>En adelante, las guarda en esta carpeta (solo propietarios). Vacío para la carpeta de datos.</translation>
    </message>
    <message>
        <source>Make an empty folder the till that made that backup.
Its recovery code comes from EVERTILL_RECOVERY_CODE or a prompt.</source>
        <translation>Convierte una carpeta vacía en la caja que hizo esa copia de seguridad.
Su código de recuperación se toma de EVERTILL_RECOVERY_CODE o se pide por teclado.</translation>
    </message>
    <message>
        <source>Open a till whose key is lost, and keep the key anew.
The code comes from EVERTILL_RECOVERY_CODE or a prompt. The key goes to the keychain, --key-file or --passphrase.</source>
        <translation>Abre una caja cuya clave se ha perdido, y guarda la clave de nuevo.
El código se toma de EVERTILL_RECOVERY_CODE o se pide por teclado. La clave va al llavero, a --key-file o a --passphrase.</translation>
    </message>
    <message>
        <source>%1 looks like a barcode. If it is an amount, write it as %1.0.</source>
        <translation>%1 parece un código de barras. Si es un importe, escríbalo como %1.0.</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Abierto</translation>
    </message>
    <message>
        <source>No shift is open on this till. &quot;shifts&quot; lists the closed ones.</source>
        <translation>No hay turno abierto en esta caja. &quot;shifts&quot; lista los cerrados.</translation>
    </message>
    <message>
        <source>%1 paid in.</source>
        <translation>Entrada de %1 registrada.</translation>
    </message>
    <message>
        <source>%1 paid out.</source>
        <translation>Salida de %1 registrada.</translation>
    </message>
    <message>
        <source>Recorded.</source>
        <translation>Registrado.</translation>
    </message>
    <message>
        <source>What it is for.</source>
        <translation>Para qué es.</translation>
    </message>
    <message>
        <source>Open a shift on this till.</source>
        <translation>Abre un turno en esta caja.</translation>
    </message>
    <message>
        <source>The cash in the drawer (default: 0).</source>
        <translation>El efectivo del cajón (por defecto: 0).</translation>
    </message>
    <message>
        <source>Record cash put into the drawer.</source>
        <translation>Registra una entrada de efectivo en el cajón.</translation>
    </message>
    <message>
        <source>Record cash taken out of the drawer.</source>
        <translation>Registra una salida de efectivo del cajón.</translation>
    </message>
    <message>
        <source>Record that the drawer was opened with no sale.</source>
        <translation>Registra que el cajón se abrió sin venta.</translation>
    </message>
    <message>
        <source>Close the open shift, and print its Z report.</source>
        <translation>Cierra el turno abierto e imprime su informe Z.</translation>
    </message>
    <message>
        <source>The cash in the drawer, float included.</source>
        <translation>El efectivo del cajón, incluido el fondo de caja.</translation>
    </message>
    <message>
        <source>Print the X report of the open shift, or the report of the shift with that id.</source>
        <translation>Imprime el informe X del turno abierto, o el informe del turno con ese id.</translation>
    </message>
    <message>
        <source>List the shifts of the store&apos;s tills, newest first.</source>
        <translation>Lista los turnos de las cajas de la tienda, empezando por el más reciente.</translation>
    </message>
    <message>
        <source>Print the store&apos;s report for today, or for a day such as 2026-03-14.</source>
        <translation>Imprime el informe de la tienda de hoy, o de un día como 2026-03-14.</translation>
    </message>
    <message>
        <source>Give each product as SKU=QUANTITY.</source>
        <translation>Indique cada producto como SKU=CANTIDAD.</translation>
    </message>
    <message>
        <source>Give %1 once, with a quantity that is not negative.</source>
        <translation>Indique %1 una sola vez, con una cantidad que no sea negativa.</translation>
    </message>
    <message>
        <source>change stock</source>
        <translation>modificar el stock</translation>
    </message>
    <message>
        <source>%1: %2 in stock</source>
        <translation>%1: %2 en stock</translation>
    </message>
    <message>
        <source>see stock records</source>
        <translation>ver los registros de stock</translation>
    </message>
    <message>
        <source>A remark to keep with it.</source>
        <translation>Un comentario que se guarda con el registro.</translation>
    </message>
    <message>
        <source>Who sent it.</source>
        <translation>Quién la envió.</translation>
    </message>
    <message>
        <source>Its delivery note.</source>
        <translation>Su nota de entrega.</translation>
    </message>
    <message>
        <source>Record what is in this store now.</source>
        <translation>Registra lo que hay ahora en esta tienda.</translation>
    </message>
    <message>
        <source>Write stock off, or add what was found.</source>
        <translation>Da de baja stock, o añade lo encontrado.</translation>
    </message>
    <message>
        <source>Send stock to another store.</source>
        <translation>Envía stock a otra tienda.</translation>
    </message>
    <message>
        <source>That store.</source>
        <translation>Esa tienda.</translation>
    </message>
    <message>
        <source>Take in a transfer.
Name only the products that came in another quantity.</source>
        <translation>Recibe un traspaso.
Indique solo los productos que llegaron en otra cantidad.</translation>
    </message>
    <message>
        <source>List this store&apos;s deliveries and transfers.</source>
        <translation>Lista las entregas y los traspasos de esta tienda.</translation>
    </message>
    <message>
        <source>List a product&apos;s movements in this store.</source>
        <translation>Lista los movimientos de un producto en esta tienda.</translation>
    </message>
    <message>
        <source>The bundle will have the logs, but no counts.</source>
        <translation>El paquete tendrá los registros, pero no los recuentos.</translation>
    </message>
    <message>
        <source>Save a zip file of versions, counts and logs, with no secrets or customers&apos; details.</source>
        <translation>Guardar un archivo zip con versiones, recuentos y registros, sin secretos ni datos de clientes.</translation>
    </message>
    <message>
        <source>change what this till keeps</source>
        <translation>cambiar lo que conserva esta caja</translation>
    </message>
    <message>
        <source>%1; %L2 waiting.</source>
        <translation>%1; pendientes: %L2.</translation>
    </message>
    <message>
        <source>none; this till works alone</source>
        <translation>ninguno; esta caja está en modo autónomo</translation>
    </message>
    <message>
        <source>never</source>
        <translation>nunca</translation>
    </message>
    <message>
        <source>Push and pull until level with the server, without retrying.</source>
        <translation>Envía y recibe hasta estar al día con el servidor, sin reintentar.</translation>
    </message>
    <message>
        <source>Pull only these, this time. The next sync fetches what was skipped.</source>
        <translation>Esta vez recibe solo estas. La próxima sincronización traerá lo omitido.</translation>
    </message>
    <message>
        <source>From now on, hold the store&apos;s sales of this many days (at first: 90).</source>
        <translation>En adelante, conserva las ventas de la tienda de este número de días (al principio: 90).</translation>
    </message>
    <message>
        <source>Compare this till&apos;s data with the server&apos;s, table by table. It does not sync.</source>
        <translation>Compara los datos de esta caja con los del servidor, tabla por tabla. No sincroniza.</translation>
    </message>
    <message>
        <source>Mend what differs from the server&apos;s copy. Unsent work is left alone.</source>
        <translation>Repara lo que difiera de la copia del servidor. No toca lo que está sin enviar.</translation>
    </message>
    <message>
        <source>Sync, and prove that the server has exactly this till&apos;s sales.</source>
        <translation>Sincroniza y comprueba que el servidor tiene exactamente las ventas de esta caja.</translation>
    </message>
    <message>
        <source>Only if the day has ended or a shift has closed since the last time, and the window is not open.</source>
        <translation>Solo si el día ha terminado o se ha cerrado un turno desde la última vez, y la ventana no está abierta.</translation>
    </message>
    <message>
        <source>Show how syncing stands, without using the network.</source>
        <translation>Muestra el estado de la sincronización, sin usar la red.</translation>
    </message>
    <message>
        <source>This shop has no till %1. &quot;tills&quot; lists them.</source>
        <translation>Este negocio no tiene la caja %1. &quot;tills&quot; las lista.</translation>
    </message>
    <message>
        <source>Code for one till, until %1: %2</source>
        <translation>Código para una caja, válido hasta el %1: %2</translation>
    </message>
    <message>
        <source>List the tills of all stores.</source>
        <translation>Lista las cajas de todas las tiendas.</translation>
    </message>
    <message>
        <source>Make a one-time code for another till.</source>
        <translation>Genera un código de un solo uso para otra caja.</translation>
    </message>
    <message>
        <source>Its store (default: this one). A new code makes a new store.</source>
        <translation>Su tienda (por defecto: esta). Un código nuevo crea otra tienda.</translation>
    </message>
    <message>
        <source>Name a till, such as MAIN02.</source>
        <translation>Pone nombre a una caja, como MAIN02.</translation>
    </message>
    <message>
        <source>Shut a till out.</source>
        <translation>Revoca el acceso de una caja.</translation>
    </message>
    <message>
        <source>Shut a till out, but for a day take the sales that it has not sent.</source>
        <translation>Revoca el acceso de una caja, pero acepta durante un día las ventas que no haya enviado.</translation>
    </message>
    <message>
        <source>Let a revoked till back in.</source>
        <translation>Readmite una caja revocada.</translation>
    </message>
    <message>
        <source>Print one JSON object a line.</source>
        <translation>Imprime un objeto JSON por línea.</translation>
    </message>
    <message>
        <source>Show this help.</source>
        <translation>Muestra esta ayuda.</translation>
    </message>
    <message>
        <source>Show the version.</source>
        <translation>Muestra la versión.</translation>
    </message>
    <message>
        <source>Usage: %1 [OPTIONS] %2

%3</source>
        <translation>Uso: %1 [OPCIONES] %2

%3</translation>
    </message>
    <message>
        <source>Options:</source>
        <translation>Opciones:</translation>
    </message>
    <message>
        <source>Commands:</source>
        <translation>Comandos:</translation>
    </message>
    <message>
        <source>Options of every command:</source>
        <translation>Opciones de todos los comandos:</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a command.</source>
        <translation>&quot;%1&quot; no es un comando.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; must be followed by one of %2.</source>
        <translation>&quot;%1&quot; debe ir seguido de uno de estos: %2.</translation>
    </message>
    <message>
        <source>Name a command.</source>
        <translation>Indique un comando.</translation>
    </message>
    <message>
        <source>%1 is missing.</source>
        <translation>%1 no puede faltar.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is one argument too many.</source>
        <translation>Sobra el argumento &quot;%1&quot;.</translation>
    </message>
    <message>
        <source>--%1 is missing.</source>
        <translation>Falta --%1.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not NAME=VALUE with one of the names %2.</source>
        <translation>&quot;%1&quot; no es NOMBRE=VALOR con uno de estos nombres: %2.</translation>
    </message>
    <message>
        <source>%1: %2 See &quot;%3 --help&quot;.</source>
        <translation>%1: %2 Consulte &quot;%3 --help&quot;.</translation>
    </message>
    <message>
        <source>Standard output cannot be written (%1).</source>
        <translation>No se puede escribir en la salida estándar (%1).</translation>
    </message>
    <message>
        <source>There is no terminal to ask on. Set %1.</source>
        <translation>No hay un terminal en el que preguntar. Defina %1.</translation>
    </message>
    <message>
        <source>Again</source>
        <translation>Otra vez</translation>
    </message>
    <message>
        <source>The two did not match. Nothing was changed.</source>
        <translation>No coinciden. No se ha cambiado nada.</translation>
    </message>
    <message>
        <source>%1 cannot be written (%2).</source>
        <translation>No se puede escribir %1 (%2).</translation>
    </message>
    <message>
        <source>It was stopped, and nothing was saved.</source>
        <translation>Se ha detenido y no se ha guardado nada.</translation>
    </message>
    <message>
        <source>%1 cannot be written (%2). Choose another folder in Settings.</source>
        <translation>No se puede escribir %1 (%2). Elija otra carpeta en Ajustes.</translation>
    </message>
    <message>
        <source>This computer has no default printer. Name one in Settings.</source>
        <translation>Este equipo no tiene impresora predeterminada. Indique una en Ajustes.</translation>
    </message>
    <message>
        <source>This computer has no printer called %1. Choose another in Settings.</source>
        <translation>Este equipo no tiene ninguna impresora llamada %1. Elija otra en Ajustes.</translation>
    </message>
    <message>
        <source>The printer %1 did not take the job. Check its queue.</source>
        <translation>La impresora %1 no ha aceptado el trabajo. Revise su cola.</translation>
    </message>
    <message>
        <source>This till has no printer. Choose one in Settings.</source>
        <translation>Esta caja no tiene impresora. Elija una en Ajustes.</translation>
    </message>
    <message>
        <source>The printer at %1 does not answer (%2). Check its power, cable and paper.</source>
        <translation>La impresora en %1 no responde (%2). Revise la corriente, el cable y el papel.</translation>
    </message>
    <message>
        <source>%1 is not a printer. Correct the device&apos;s path in Settings.</source>
        <translation>%1 no es una impresora. Corrija la ruta del dispositivo en Ajustes.</translation>
    </message>
    <message>
        <source>it takes no more data</source>
        <translation>no acepta más datos</translation>
    </message>
    <message>
        <source>Give --data or --database, not both.</source>
        <translation>Indique --data o --database, no ambos.</translation>
    </message>
    <message>
        <source>--keep-days takes a whole number from 0 to 36500.</source>
        <translation>--keep-days lleva un número entero de 0 a 36500.</translation>
    </message>
    <message>
        <source>--listen takes an address and a port, such as 127.0.0.1:8470.</source>
        <translation>--listen lleva una dirección y un puerto, como 127.0.0.1:8470.</translation>
    </message>
    <message>
        <source>Serving at %1, and for this computer also at %2</source>
        <translation>Atendiendo en %1 y, para este equipo, también en %2</translation>
    </message>
    <message>
        <source>Tenant: %1
Code for its first till: %2</source>
        <translation>Organización: %1
Código para su primera caja: %2</translation>
    </message>
    <message>
        <source>%1 will be a new store, beside %2.</source>
        <translation>%1 será una tienda nueva, además de %2.</translation>
    </message>
    <message>
        <source>Code for a till of %1: %2</source>
        <translation>Código para una caja de %1: %2</translation>
    </message>
    <message>
        <source>Log entries removed: %L1. Deleted records removed: %L2.</source>
        <translation>Entradas del historial purgadas: %L1. Registros eliminados purgados: %L2.</translation>
    </message>
    <message>
        <source>The database has tenants. Add --replace to put the backup in their place. Nothing was changed.</source>
        <translation>La base de datos tiene organizaciones. Añada --replace para sustituirlas por la copia de seguridad. No se ha cambiado nada.</translation>
    </message>
    <message>
        <source>Restored. Tills send what is missing as they sync. Owners should review their staff, tills and keys.</source>
        <translation>Restaurado. Las cajas envían lo que falta al sincronizarse. Los propietarios deben revisar su personal, sus cajas y sus claves.</translation>
    </message>
    <message>
        <source>Added. The tenant&apos;s tills get it when they next sync.</source>
        <translation>Añadido. Las cajas de la organización lo recibirán en su próxima sincronización.</translation>
    </message>
    <message>
        <source>%1 must hold a JSON array of tables, in UTF-8.</source>
        <translation>%1 debe contener un array JSON de tablas, en UTF-8.</translation>
    </message>
    <message>
        <source>Keep the log of changes, and deleted records, this long (default: %1).</source>
        <translation>Conserva durante este tiempo el historial de cambios y los registros eliminados (por defecto: %1).</translation>
    </message>
    <message>
        <source>The server that Evertill&apos;s tills sync through.</source>
        <translation>El servidor mediante el que se sincronizan las cajas de Evertill.</translation>
    </message>
    <message>
        <source>Keep a private PostgreSQL in this folder (default: ~/.local/share/evertill-server).</source>
        <translation>Mantiene un PostgreSQL privado en esta carpeta (por defecto: ~/.local/share/evertill-server).</translation>
    </message>
    <message>
        <source>Use this PostgreSQL instead, such as postgresql://user@host/evertill.</source>
        <translation>Usa este PostgreSQL en su lugar, como postgresql://user@host/evertill.</translation>
    </message>
    <message>
        <source>Migrate the database, then serve until SIGTERM.</source>
        <translation>Migra la base de datos y atiende hasta recibir SIGTERM.</translation>
    </message>
    <message>
        <source>Where to listen (default: 127.0.0.1:8470). Port 0 takes a free one.</source>
        <translation>Dónde escuchar (por defecto: 127.0.0.1:8470). El puerto 0 toma uno libre.</translation>
    </message>
    <message>
        <source>Your certificate and its chain, in PEM, instead of the one that the server makes itself.</source>
        <translation>Su certificado y su cadena, en PEM, en lugar del que genera el propio servidor.</translation>
    </message>
    <message>
        <source>Its private key, in PEM.</source>
        <translation>Su clave privada, en PEM.</translation>
    </message>
    <message>
        <source>Take plain HTTP from other computers too, and believe X-Forwarded-For.</source>
        <translation>Acepta HTTP sin cifrar también de otros equipos, y confía en X-Forwarded-For.</translation>
    </message>
    <message>
        <source>Make an empty tenant, and a one-time code for its first till.</source>
        <translation>Crea una organización vacía y un código de un solo uso para su primera caja.</translation>
    </message>
    <message>
        <source>The till&apos;s store. A new code makes a new store.</source>
        <translation>La tienda de la caja. Un código nuevo crea otra tienda.</translation>
    </message>
    <message>
        <source>Give an owner a new password, from EVERTILL_PASSWORD or a prompt.</source>
        <translation>Da a un propietario una contraseña nueva, que se toma de EVERTILL_PASSWORD o se pide por teclado.</translation>
    </message>
    <message>
        <source>Load a file from &quot;backup&quot;. The tills then send what came after it.</source>
        <translation>Carga un archivo de &quot;backup&quot;. Después, las cajas envían lo posterior.</translation>
    </message>
    <message>
        <source>Even if the database has tenants, which then go.</source>
        <translation>Aunque la base de datos tenga organizaciones, que entonces se pierden.</translation>
    </message>
    <message>
        <source>Remove old log entries and deleted records now. &quot;serve&quot; does it daily.</source>
        <translation>Purga ahora las entradas antiguas del historial y los registros eliminados. &quot;serve&quot; lo hace a diario.</translation>
    </message>
    <message>
        <source>Give a tenant&apos;s products a field of its own, such as x_origin.</source>
        <translation>Añade un campo propio a los productos de una organización, como x_origin.</translation>
    </message>
    <message>
        <source>text (the default), long_text, integer, decimal, boolean or day.</source>
        <translation>text (por defecto), long_text, integer, decimal, boolean o day.</translation>
    </message>
    <message>
        <source>What the tills call it.</source>
        <translation>Cómo se llama en las cajas.</translation>
    </message>
    <message>
        <source>Give a tenant the tables and columns that a JSON file describes.</source>
        <translation>Añade a una organización las tablas y columnas que describe un archivo JSON.</translation>
    </message>
    <message>
        <source>A point of sale that works offline.</source>
        <translation>Un punto de venta que funciona sin conexión.</translation>
    </message>
    <message>
        <source>The till&apos;s data folder.</source>
        <translation>La carpeta de datos de la caja.</translation>
    </message>
    <message>
        <source>Fill the screen.</source>
        <translation>Ocupar toda la pantalla.</translation>
    </message>
    <message>
        <source>Sign this person in at once, with EVERTILL_PASSWORD.</source>
        <translation>Inicia de inmediato la sesión de esta persona, con EVERTILL_PASSWORD.</translation>
    </message>
    <message>
        <source>See &quot;evertill --help&quot;.</source>
        <translation>Consulte &quot;evertill --help&quot;.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is before tax, but this shop&apos;s prices include tax. Check the prices, or that setting.</source>
        <translation>«%1» es sin impuestos, pero los precios de este negocio los incluyen. Revise los precios o ese ajuste.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; includes tax, but this shop adds tax to its prices. Check the prices, or that setting.</source>
        <translation>«%1» incluye impuestos, pero este negocio los suma a sus precios. Revise los precios o ese ajuste.</translation>
    </message>
    <message>
        <source>The column &quot;%1&quot; was taken for: %2.</source>
        <translation>La columna «%1» se ha tomado como: %2.</translation>
    </message>
    <message>
        <source>The recommended price, &quot;%1&quot;, was taken for the price.</source>
        <translation>El precio recomendado, «%1», se ha tomado como precio.</translation>
    </message>
    <message>
        <source>The file has columns for %1. Those for %2 were taken.</source>
        <translation>El archivo tiene columnas para %1. Se han tomado las de %2.</translation>
    </message>
    <message>
        <source>%1 The customer came in without it.</source>
        <translation>%1 El cliente se ha importado sin ese dato.</translation>
    </message>
    <message>
        <source>phone number</source>
        <translation>número de teléfono</translation>
    </message>
    <message>
        <source>The name is empty.</source>
        <translation>El nombre está vacío.</translation>
    </message>
    <message>
        <source>Row %1 has the same email address.</source>
        <translation>La fila %1 tiene el mismo correo.</translation>
    </message>
    <message>
        <source>Row %1 has the same name and phone number.</source>
        <translation>La fila %1 tiene el mismo nombre y teléfono.</translation>
    </message>
    <message>
        <source>%1 The row was left out.</source>
        <translation>%1 Se ha omitido la fila.</translation>
    </message>
    <message>
        <source>The import was stopped. Import the file again to finish it.</source>
        <translation>La importación se ha detenido. Importe el archivo de nuevo para terminarla.</translation>
    </message>
    <message>
        <source>The shop has no product %1, and the file has no name for it. The row was left out.</source>
        <translation>El negocio no tiene el producto %1, y el archivo no le da nombre. Se ha omitido la fila.</translation>
    </message>
    <message>
        <source>%L1 new, %L2 updated, %L3 unchanged.</source>
        <translation>Nuevos: %L1; actualizados: %L2; sin cambios: %L3.</translation>
    </message>
    <message>
        <source>Row %1: %2</source>
        <translation>Fila %1: %2</translation>
    </message>
    <message>
        <source>Not imported</source>
        <translation>No se importa</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nombre</translation>
    </message>
    <message>
        <source>SKU</source>
        <translation>SKU</translation>
    </message>
    <message>
        <source>Barcode</source>
        <translation>Código de barras</translation>
    </message>
    <message>
        <source>Price</source>
        <translation>Precio</translation>
    </message>
    <message>
        <source>Cost</source>
        <translation>Coste</translation>
    </message>
    <message>
        <source>Stock</source>
        <translation>Stock</translation>
    </message>
    <message>
        <source>Tax</source>
        <translation>Impuesto</translation>
    </message>
    <message>
        <source>Category</source>
        <translation>Categoría</translation>
    </message>
    <message>
        <source>Supplier</source>
        <translation>Proveedor</translation>
    </message>
    <message>
        <source>Description</source>
        <translation>Descripción</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>Unidad</translation>
    </message>
    <message>
        <source>Variant</source>
        <translation>Variante</translation>
    </message>
    <message>
        <source>Reorder level</source>
        <translation>Stock mínimo</translation>
    </message>
    <message>
        <source>Stock is counted</source>
        <translation>Control de stock</translation>
    </message>
    <message>
        <source>On sale</source>
        <translation>A la venta</translation>
    </message>
    <message>
        <source>Archived</source>
        <translation>Archivado</translation>
    </message>
    <message>
        <source>Offer price</source>
        <translation>Precio de oferta</translation>
    </message>
    <message>
        <source>Offer starts</source>
        <translation>Inicio de la oferta</translation>
    </message>
    <message>
        <source>Offer ends</source>
        <translation>Fin de la oferta</translation>
    </message>
    <message>
        <source>Name of the tax</source>
        <translation>Nombre del impuesto</translation>
    </message>
    <message>
        <source>Bears this tax</source>
        <translation>Lleva este impuesto</translation>
    </message>
    <message>
        <source>Taxable</source>
        <translation>Sujeto a impuestos</translation>
    </message>
    <message>
        <source>Sold by weight</source>
        <translation>Se vende al peso</translation>
    </message>
    <message>
        <source>Favourite</source>
        <translation>Favorito</translation>
    </message>
    <message>
        <source>Variant of</source>
        <translation>Variante de</translation>
    </message>
    <message>
        <source>Groups variants</source>
        <translation>Agrupa variantes</translation>
    </message>
    <message>
        <source>Parent row</source>
        <translation>Fila principal</translation>
    </message>
    <message>
        <source>Old system&apos;s id</source>
        <translation>Id del sistema anterior</translation>
    </message>
    <message>
        <source>Kind of row</source>
        <translation>Tipo de fila</translation>
    </message>
    <message>
        <source>Part of a bundle</source>
        <translation>Parte de un lote</translation>
    </message>
    <message>
        <source>Sold at a location</source>
        <translation>Se vende en una ubicación</translation>
    </message>
    <message>
        <source>First name</source>
        <translation>Nombre de pila</translation>
    </message>
    <message>
        <source>Last name</source>
        <translation>Apellidos</translation>
    </message>
    <message>
        <source>Company</source>
        <translation>Empresa</translation>
    </message>
    <message>
        <source>Email</source>
        <translation>Correo</translation>
    </message>
    <message>
        <source>Phone</source>
        <translation>Teléfono</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Nota</translation>
    </message>
    <message>
        <source>The file is larger than %1 MB. Split it and import each part.</source>
        <translation>El archivo ocupa más de %1 MB. Divídalo e importe cada parte.</translation>
    </message>
    <message>
        <source>The workbook has no sheet &quot;%1&quot;. It has %2.</source>
        <translation>El libro no tiene la hoja «%1». Tiene %2.</translation>
    </message>
    <message>
        <source>The file has no columns for &quot;%1&quot;. Its locations: %2.</source>
        <translation>El archivo no tiene columnas para «%1». Sus ubicaciones: %2.</translation>
    </message>
    <message>
        <source>only one</source>
        <translation>solo una</translation>
    </message>
    <message>
        <source>The file is empty. It needs a header row, and the rows to import below that.</source>
        <translation>El archivo está vacío. Necesita una fila de encabezados y, debajo, las filas que se importan.</translation>
    </message>
    <message>
        <source>A quote (&quot;) opens in row %1 and never closes, so the rest of the file cannot be read. Close it or remove it.</source>
        <translation>En la fila %1 se abren unas comillas (&quot;) que no se cierran, así que no se puede leer el resto del archivo. Ciérrelas o quítelas.</translation>
    </message>
    <message>
        <source>The file needs a header row with a column for the name. Row %1 has: %2. Rename that column, or say which it is.</source>
        <translation>El archivo necesita una fila de encabezados con una columna para el nombre. La fila %1 tiene: %2. Cambie el nombre de esa columna, o indique cuál es.</translation>
    </message>
    <message>
        <source>Two columns are called &quot;%1&quot;. Remove or rename one, or say which to take.</source>
        <translation>Hay dos columnas llamadas «%1». Quite una, cámbiele el nombre o indique cuál tomar.</translation>
    </message>
    <message>
        <source>The row has more cells than the header. A cell that holds a &quot;%1&quot; needs quotes around it.</source>
        <translation>La fila tiene más celdas que el encabezado. Una celda que contenga «%1» debe ir entre comillas.</translation>
    </message>
    <message>
        <source>A stray quote (&quot;) in &quot;%1&quot; has run this row and the next ones together.</source>
        <translation>Unas comillas sueltas (&quot;) en «%1» han unido esta fila con las siguientes.</translation>
    </message>
    <message>
        <source>The workbook has the sheets %1. Only %2 was read.</source>
        <translation>El libro tiene las hojas %1. Solo se ha leído %2.</translation>
    </message>
    <message>
        <source>Some cells are merged over several rows, such as %1. Only the first of those rows has the value. Unmerge them and fill them in, if the others need it.</source>
        <translation>Hay celdas combinadas en varias filas, como %1. Solo la primera de esas filas tiene el valor. Sepárelas y rellénelas si las demás lo necesitan.</translation>
    </message>
    <message>
        <source>No column was taken for the price, so the till will ask for those of new products.</source>
        <translation>Ninguna columna se ha tomado como precio, así que la caja pedirá el de los productos nuevos.</translation>
    </message>
    <message>
        <source>column %1</source>
        <translation>columna %1</translation>
    </message>
    <message>
        <source>These columns were not imported: %1.</source>
        <translation>No se han importado estas columnas: %1.</translation>
    </message>
    <message>
        <source>%1: it is longer than %2 characters.</source>
        <translation>%1: tiene más de %2 caracteres.</translation>
    </message>
    <message>
        <source>A spreadsheet has turned the %1 into %2, which loses digits. Format that column as text and type it again.</source>
        <translation>Una hoja de cálculo ha convertido el %1 en %2, con lo que se pierden dígitos. Dé formato de texto a esa columna y escríbalo de nuevo.</translation>
    </message>
    <message>
        <source>export a list</source>
        <translation>exportar una lista</translation>
    </message>
    <message>
        <source>There is no list &quot;%1&quot;. Use one of %2.</source>
        <translation>No existe la lista «%1». Use una de estas: %2.</translation>
    </message>
    <message>
        <source>%1 The product came in without it.</source>
        <translation>%1 El producto se ha importado sin ese dato.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; stands alone, like a heading. If it is a product, give it a SKU or a price.</source>
        <translation>«%1» aparece solo, como un título. Si es un producto, póngale un SKU o un precio.</translation>
    </message>
    <message>
        <source>It holds only a further tax, &quot;%1&quot;. Add that to the product above by hand.</source>
        <translation>Solo contiene un impuesto más, «%1». Añádalo a mano al producto de arriba.</translation>
    </message>
    <message>
        <source>Row %1 is the same product.</source>
        <translation>La fila %1 es el mismo producto.</translation>
    </message>
    <message>
        <source>Row %1 has the same SKU, %2.</source>
        <translation>La fila %1 tiene el mismo SKU, %2.</translation>
    </message>
    <message>
        <source>%1 The product came in under another.</source>
        <translation>%1 El producto se ha importado con otro.</translation>
    </message>
    <message>
        <source>barcode</source>
        <translation>código de barras</translation>
    </message>
    <message>
        <source>The barcode %1 looks rounded by a spreadsheet. It came in as it is; check it.</source>
        <translation>El código de barras %1 parece redondeado por una hoja de cálculo. Se ha importado tal cual; revíselo.</translation>
    </message>
    <message>
        <source>Row %1 has the same barcode, %2. The product came in without it.</source>
        <translation>La fila %1 tiene el mismo código de barras, %2. El producto se ha importado sin él.</translation>
    </message>
    <message>
        <source>The tax column&apos;s numbers were read as rates: %1. If they are amounts or codes, leave that column out.</source>
        <translation>Los números de la columna de impuestos se han leído como tasas: %1. Si son importes o códigos, omita esa columna.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; could mean %2 or %3. Write it without a thousands separator, or with another number of decimals.</source>
        <translation>«%1» puede significar %2 o %3. Escríbalo sin separador de miles, o con otro número de decimales.</translation>
    </message>
    <message>
        <source>A workbook holds at most 1,048,576 rows, and 32,767 characters in a cell. Export this as CSV.</source>
        <translation>Un libro admite como máximo 1 048 576 filas, y 32 767 caracteres por celda. Exporte esto como CSV.</translation>
    </message>
    <message>
        <source>The workbook cannot be written (%1).</source>
        <translation>No se puede escribir el libro (%1).</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is neither yes nor no.</source>
        <translation>«%1» no es «yes» ni «no».</translation>
    </message>
    <message>
        <source>A product can bear at most %1 taxes.</source>
        <translation>Un producto puede llevar como máximo %1 impuestos.</translation>
    </message>
    <message>
        <source>The file is UTF-8, but line %1 has a character in another encoding. Type that one again.</source>
        <translation>El archivo es UTF-8, pero la línea %1 tiene un carácter en otra codificación. Escríbalo de nuevo.</translation>
    </message>
    <message>
        <source>The encoding &quot;%1&quot; is not known. Save the file as CSV UTF-8.</source>
        <translation>No se conoce la codificación «%1». Guarde el archivo como CSV UTF-8.</translation>
    </message>
    <message>
        <source>The file is not text in %1. Save it as CSV UTF-8.</source>
        <translation>El archivo no es texto en %1. Guárdelo como CSV UTF-8.</translation>
    </message>
    <message>
        <source>The workbook holds more than %1 MB of text. Split it and import each part.</source>
        <translation>El libro contiene más de %1 MB de texto. Divídalo e importe cada parte.</translation>
    </message>
    <message>
        <source>The workbook is damaged (%1). Open it in a spreadsheet, and save it again.</source>
        <translation>El libro está dañado (%1). Ábralo en un programa de hojas de cálculo y guárdelo de nuevo.</translation>
    </message>
    <message>
        <source>it is cut short</source>
        <translation>está incompleto</translation>
    </message>
    <message>
        <source>The workbook unpacks to more than %1 MB. Split it, or save it as CSV.</source>
        <translation>El libro descomprimido ocupa más de %1 MB. Divídalo o guárdelo como CSV.</translation>
    </message>
    <message>
        <source>it lacks %1</source>
        <translation>le falta %1</translation>
    </message>
    <message>
        <source>%1 is not as a spreadsheet writes it</source>
        <translation>%1 no está como lo escribe una hoja de cálculo</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a currency. Use its three-letter code, such as GBP, EUR or USD.</source>
        <translation>«%1» no es una moneda. Use su código de tres letras, como EUR, MXN o USD.</translation>
    </message>
    <message>
        <source>an amount in %1</source>
        <translation>un importe en %1</translation>
    </message>
    <message>
        <source>a price</source>
        <translation>un precio</translation>
    </message>
    <message>
        <source>a quantity</source>
        <translation>una cantidad</translation>
    </message>
    <message>
        <source>a percentage</source>
        <translation>un porcentaje</translation>
    </message>
    <message>
        <source>&quot;%1&quot; could be a fraction or a percentage. Write it with a % sign.</source>
        <translation>«%1» puede ser una fracción o un porcentaje. Escríbalo con el signo %.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a stock level. Use a number below a billion, with at most 3 decimals.</source>
        <translation>«%1» no es un nivel de stock. Use un número menor que mil millones, con 3 decimales como máximo.</translation>
    </message>
    <message>
        <source>%1 looks like a barcode. If it is an amount, type it as %1%2%3.</source>
        <translation>%1 parece un código de barras. Si es un importe, escríbalo como %1%2%3.</translation>
    </message>
    <message>
        <source>A discount of %1 is more than the %2 that %3 comes to.</source>
        <translation>Un descuento de %1 supera los %2 que suma %3.</translation>
    </message>
    <message>
        <source>The quantity of %1 must be more than 0 and at most %2.</source>
        <translation>La cantidad de %1 debe ser mayor que 0 y como máximo %2.</translation>
    </message>
    <message>
        <source>A sale holds at most %1 lines. Ring the rest as another.</source>
        <translation>Una venta admite como máximo %1 líneas. Cobre el resto en otra.</translation>
    </message>
    <message>
        <source>With %1 the total is impossibly large. Check its quantity and price.</source>
        <translation>Con %1 el total es demasiado grande. Revise su cantidad y su precio.</translation>
    </message>
    <message>
        <source>the basket</source>
        <translation>la cesta</translation>
    </message>
    <message>
        <source>Write the smallest coin with its decimals: 0.05 for a small coin, or %1 if cash really rounds to that.</source>
        <translation>Escriba la moneda más pequeña con sus decimales: 0.05 para una moneda pequeña, o %1 si de verdad el efectivo se redondea a eso.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a layout of scale labels. Name one of %2, or give patterns of 12 digits such as 20IIIIIPPP.PP.</source>
        <translation>«%1» no es un formato de etiquetas de balanza. Indique uno de estos: %2; o patrones de 12 dígitos como 20IIIIIPPP.PP.</translation>
    </message>
    <message>
        <source>The label&apos;s &quot;%1&quot; is not a number.</source>
        <translation>El «%1» de la etiqueta no es un número.</translation>
    </message>
    <message>
        <source>The label gives kilograms, but %1 is sold by the %2.</source>
        <translation>La etiqueta indica kilos, pero %1 se vende por %2.</translation>
    </message>
    <message>
        <source>This %1 expired on %2. Do not sell it.</source>
        <translation>Este artículo (%1) caducó el %2. No lo venda.</translation>
    </message>
    <message>
        <source>The label of %1 is priced in a currency of its own. Add it by name.</source>
        <translation>La etiqueta de %1 lleva el precio en su propia moneda. Añádalo por su nombre.</translation>
    </message>
    <message>
        <source>The label of %1 has no price on it. Weigh it again.</source>
        <translation>La etiqueta de %1 no lleva precio. Péselo de nuevo.</translation>
    </message>
    <message>
        <source>The label of %1 comes to a quantity of %2. Weigh it again.</source>
        <translation>La etiqueta de %1 da una cantidad de %2. Péselo de nuevo.</translation>
    </message>
    <message>
        <source>A sale takes at most %1 payments.</source>
        <translation>Una venta admite como máximo %1 pagos.</translation>
    </message>
    <message>
        <source>Only one payment can go without an amount and cover the rest.</source>
        <translation>Solo un pago puede ir sin importe y cubrir el resto.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a way to pay. Use one of %2.</source>
        <translation>«%1» no es una forma de pago. Use una de estas: %2.</translation>
    </message>
    <message>
        <source>A reference can have at most %1 characters.</source>
        <translation>Una referencia puede tener como máximo %1 caracteres.</translation>
    </message>
    <message>
        <source>That reference looks like a card&apos;s number, which must never be stored. Use the terminal&apos;s own, or the last four digits.</source>
        <translation>Esa referencia parece un número de tarjeta, que nunca debe guardarse. Use la del terminal, o los cuatro últimos dígitos.</translation>
    </message>
    <message>
        <source>The payments are %1 more than the total of %2. Only cash gives change.</source>
        <translation>Los pagos superan en %1 el total de %2. Solo se da cambio con efectivo.</translation>
    </message>
    <message>
        <source>The payment is %1 short of the %2 due.</source>
        <translation>Faltan %1 para los %2 a pagar.</translation>
    </message>
    <message>
        <source>%1 in cash is far too much for a total of %2. Check the amount.</source>
        <translation>%1 en efectivo es demasiado para un total de %2. Revise el importe.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; must be text, and not empty.</source>
        <translation>&quot;%1&quot; debe ser un texto no vacío.</translation>
    </message>
    <message>
        <source>Only a manager, at a till, makes two products one.</source>
        <translation>Solo un encargado, desde una caja, puede fusionar dos productos.</translation>
    </message>
    <message>
        <source>Only a till sets &quot;%1&quot;.</source>
        <translation>Solo una caja puede definir &quot;%1&quot;.</translation>
    </message>
    <message>
        <source>Item voided</source>
        <translation>Artículo anulado</translation>
    </message>
    <message>
        <source>Basket voided</source>
        <translation>Cesta anulada</translation>
    </message>
    <message>
        <source>Payment undone</source>
        <translation>Pago deshecho</translation>
    </message>
    <message>
        <source>Drawer opened with no sale</source>
        <translation>Cajón abierto sin venta</translation>
    </message>
    <message>
        <source>Password refused</source>
        <translation>Contraseña rechazada</translation>
    </message>
    <message>
        <source>Wrong PIN</source>
        <translation>PIN incorrecto</translation>
    </message>
    <message>
        <source>Password reset with the recovery code</source>
        <translation>Contraseña restablecida con el código de recuperación</translation>
    </message>
    <message>
        <source>Drawer work by PIN, long offline</source>
        <translation>Uso del cajón con PIN, tras larga desconexión</translation>
    </message>
    <message>
        <source>%1 at %2 instead of %3.</source>
        <translation>%1 a %2 en lugar de %3.</translation>
    </message>
    <message>
        <source>%1 off %2.</source>
        <translation>%1 de descuento en %2.</translation>
    </message>
    <message>
        <source>%1 off the basket.</source>
        <translation>%1 de descuento en la cesta.</translation>
    </message>
    <message>
        <source>Return without a receipt</source>
        <translation>Devolución sin tique</translation>
    </message>
    <message>
        <source>Refund</source>
        <translation>Reembolso</translation>
    </message>
    <message>
        <source>Of receipt %1.</source>
        <translation>Del tique %1.</translation>
    </message>
    <message>
        <source>Discount or price change</source>
        <translation>Descuento o cambio de precio</translation>
    </message>
    <message>
        <source>Long offline</source>
        <translation>Larga desconexión</translation>
    </message>
    <message>
        <source>Made on a PIN alone, after %1 h offline.</source>
        <translation>Se hizo solo con PIN, tras %1 h sin conexión.</translation>
    </message>
    <message>
        <source>Made after %1 h offline.</source>
        <translation>Se hizo tras %1 h sin conexión.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a kind. Use one of %2.</source>
        <translation>«%1» no es un tipo. Use uno de estos: %2.</translation>
    </message>
    <message>
        <source>mark something as reviewed</source>
        <translation>marcar algo como revisado</translation>
    </message>
    <message>
        <source>The audit trail has nothing with the id %1.</source>
        <translation>En la auditoría no hay nada con el id %1.</translation>
    </message>
    <message>
        <source>Ask price</source>
        <translation>Pedir precio</translation>
    </message>
    <message>
        <source>Out of stock</source>
        <translation>Agotado</translation>
    </message>
    <message>
        <source>%1 in stock</source>
        <translation>%1 en stock</translation>
    </message>
    <message>
        <source>%1 already has the SKU %2.</source>
        <translation>%1 ya tiene el SKU %2.</translation>
    </message>
    <message>
        <source>The tax on %1 has not reached this till yet. Sync, then try again.</source>
        <translation>El impuesto de %1 aún no ha llegado a esta caja. Sincronice e inténtelo de nuevo.</translation>
    </message>
    <message>
        <source>%1 has no set price. Give one for this sale.</source>
        <translation>%1 no tiene precio fijo. Indique uno para esta venta.</translation>
    </message>
    <message>
        <source>%1 has an impossible price or tax rate. Correct the product.</source>
        <translation>%1 tiene un precio o una tasa de impuesto imposibles. Corrija el producto.</translation>
    </message>
    <message>
        <source>The name</source>
        <translation>El nombre</translation>
    </message>
    <message>
        <source>Miscellaneous</source>
        <translation>Varios</translation>
    </message>
    <message>
        <source>This till is still fetching the catalogue. Let it finish syncing, then try again.</source>
        <translation>Esta caja aún está descargando el catálogo. Espere a que termine de sincronizar e inténtelo de nuevo.</translation>
    </message>
    <message>
        <source>change products</source>
        <translation>modificar productos</translation>
    </message>
    <message>
        <source>The barcode %1 already belongs to %2 (%3), so it was left out.</source>
        <translation>El código de barras %1 ya pertenece a %2 (%3), así que se ha omitido.</translation>
    </message>
    <message>
        <source>The tax &quot;%1&quot; has no rate in the file, so it was not set. Add a tax of that name, and import again.</source>
        <translation>El impuesto «%1» no tiene tasa en el archivo, así que no se ha asignado. Añada un impuesto con ese nombre e importe de nuevo.</translation>
    </message>
    <message>
        <source>The basket is empty.</source>
        <translation>La cesta está vacía.</translation>
    </message>
    <message>
        <source>Take back %1 of %2</source>
        <translation>Aceptar la devolución de %1 del tique %2</translation>
    </message>
    <message>
        <source>%1 × %2 at %3 instead of %4</source>
        <translation>%1 × %2 a %3 en lugar de %4</translation>
    </message>
    <message>
        <source>%1 off %2</source>
        <translation>%1 de descuento en %2</translation>
    </message>
    <message>
        <source>%1 off the basket</source>
        <translation>%1 de descuento en la cesta</translation>
    </message>
    <message>
        <source>A record</source>
        <translation>Un registro</translation>
    </message>
    <message>
        <source>Two products have the SKU %1</source>
        <translation>Dos productos tienen el SKU %1</translation>
    </message>
    <message>
        <source>Two products have the barcode %1</source>
        <translation>Dos productos tienen el código de barras %1</translation>
    </message>
    <message>
        <source>%1: deleted on one till, wanted on another</source>
        <translation>%1: se eliminó en una caja y se necesita en otra</translation>
    </message>
    <message>
        <source>%1: %2 changed on two tills</source>
        <translation>%1: cambio de %2 en dos cajas</translation>
    </message>
    <message>
        <source>Later changes have dealt with this, so there is nothing left to choose.</source>
        <translation>Cambios posteriores ya lo han resuelto, así que no queda nada que elegir.</translation>
    </message>
    <message>
        <source>Two managers each decided about this, and differently. The first decision is in use. Choose which stays.</source>
        <translation>Dos encargados decidieron sobre esto de forma distinta. Está en uso la primera decisión. Elija cuál se queda.</translation>
    </message>
    <message>
        <source>Each till made its change before it had heard of the other&apos;s. The first to arrive is in use everywhere. Choose which stays.</source>
        <translation>Cada caja hizo su cambio antes de conocer el de la otra. El primero en llegar está en uso en todas. Elija cuál se queda.</translation>
    </message>
    <message>
        <source>One till deleted it before it had heard of the other&apos;s change. It has been kept for now.</source>
        <translation>Una caja lo eliminó antes de conocer el cambio de la otra. De momento se conserva.</translation>
    </message>
    <message>
        <source>One till changed it before it had heard that the other had deleted it. It is deleted for now.</source>
        <translation>Una caja lo modificó antes de saber que la otra lo había eliminado. De momento está eliminado.</translation>
    </message>
    <message>
        <source>Each till added one, and both are on sale. If they are the same thing, make them one: it gets the barcodes of both, and their stock (%1 and %2 here) added together.</source>
        <translation>Cada caja añadió uno, y ambos están a la venta. Si son lo mismo, fusiónelos: el producto tendrá los códigos de barras de ambos y la suma de su stock (aquí, %1 y %2).</translation>
    </message>
    <message>
        <source>A scan finds only one of them. Choose which keeps the barcode; or, if they are the same thing, make them one, with their stock (%1 and %2 here) added together.</source>
        <translation>Al escanear solo se encuentra uno. Elija cuál se queda el código de barras o, si son lo mismo, fusiónelos y se sumará su stock (aquí, %1 y %2).</translation>
    </message>
    <message>
        <source>Later changes left nothing to choose</source>
        <translation>Cambios posteriores no dejaron nada que elegir</translation>
    </message>
    <message>
        <source>Made one product</source>
        <translation>Fusionados en un producto</translation>
    </message>
    <message>
        <source>The second was given the SKU %1</source>
        <translation>El segundo recibió el SKU %1</translation>
    </message>
    <message>
        <source>%1 kept it</source>
        <translation>Se lo quedó %1</translation>
    </message>
    <message>
        <source>%1 on %2</source>
        <translation>%1 sobre %2</translation>
    </message>
    <message>
        <source>Changed again since</source>
        <translation>Modificado de nuevo después</translation>
    </message>
    <message>
        <source>Usual tax</source>
        <translation>Impuesto habitual</translation>
    </message>
    <message>
        <source>Product</source>
        <translation>Producto</translation>
    </message>
    <message>
        <source>Made one with</source>
        <translation>Fusionado con</translation>
    </message>
    <message>
        <source>Photo</source>
        <translation>Foto</translation>
    </message>
    <message>
        <source>Place</source>
        <translation>Posición</translation>
    </message>
    <message>
        <source>Rate</source>
        <translation>Tasa</translation>
    </message>
    <message>
        <source>Time zone</source>
        <translation>Zona horaria</translation>
    </message>
    <message>
        <source>Prices include tax</source>
        <translation>Precios con impuestos incluidos</translation>
    </message>
    <message>
        <source>Tax rounding</source>
        <translation>Redondeo de impuestos</translation>
    </message>
    <message>
        <source>Cash rounding</source>
        <translation>Redondeo de efectivo</translation>
    </message>
    <message>
        <source>Address</source>
        <translation>Dirección</translation>
    </message>
    <message>
        <source>Tax number</source>
        <translation>Número fiscal</translation>
    </message>
    <message>
        <source>Last line of a receipt</source>
        <translation>Última línea del tique</translation>
    </message>
    <message>
        <source>Ways to pay</source>
        <translation>Formas de pago</translation>
    </message>
    <message>
        <source>Scale labels</source>
        <translation>Etiquetas de balanza</translation>
    </message>
    <message>
        <source>End of the day</source>
        <translation>Fin del día</translation>
    </message>
    <message>
        <source>The record</source>
        <translation>El registro</translation>
    </message>
    <message>
        <source>Kept</source>
        <translation>Conservado</translation>
    </message>
    <message>
        <source>Deleted</source>
        <translation>Eliminado</translation>
    </message>
    <message>
        <source>Asked at the till</source>
        <translation>Se pide en caja</translation>
    </message>
    <message>
        <source>The usual tax</source>
        <translation>El impuesto habitual</translation>
    </message>
    <message>
        <source>(none)</source>
        <translation>(nada)</translation>
    </message>
    <message>
        <source>Photo %1</source>
        <translation>Foto %1</translation>
    </message>
    <message>
        <source>Yes</source>
        <translation>Sí</translation>
    </message>
    <message>
        <source>No</source>
        <translation>No</translation>
    </message>
    <message>
        <source>There have been too many wrong passwords. Try again in %1 min. An owner can set a new one with the recovery code.</source>
        <translation>Demasiadas contraseñas incorrectas. Inténtelo de nuevo en %1 min. Un propietario puede crear una nueva con el código de recuperación.</translation>
    </message>
    <message>
        <source>Your password has been changed, and the server must check the new one.</source>
        <translation>Su contraseña ha cambiado, y el servidor debe comprobar la nueva.</translation>
    </message>
    <message>
        <source>This computer&apos;s clock has gone back, so the server must check your password.</source>
        <translation>El reloj de este equipo ha retrocedido, así que el servidor debe comprobar su contraseña.</translation>
    </message>
    <message>
        <source>The server last checked your password more than %1 hours ago.</source>
        <translation>Hace más de %1 horas que el servidor no comprueba su contraseña.</translation>
    </message>
    <message>
        <source>There have been %1 wrong tries since the server last checked your password.</source>
        <translation>Ha habido %1 intentos fallidos desde la última vez que el servidor comprobó su contraseña.</translation>
    </message>
    <message>
        <source>It cannot be reached now. To sell meanwhile, try a PIN.</source>
        <translation>Ahora no hay conexión con él. Para vender mientras tanto, pruebe con un PIN.</translation>
    </message>
    <message>
        <source>The customer&apos;s name</source>
        <translation>El nombre del cliente</translation>
    </message>
    <message>
        <source>The phone number</source>
        <translation>El número de teléfono</translation>
    </message>
    <message>
        <source>The email address</source>
        <translation>La dirección de correo</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not an email address. Correct it, or leave it out.</source>
        <translation>«%1» no es una dirección de correo. Corríjala u omítala.</translation>
    </message>
    <message>
        <source>%L1 more</source>
        <translation>%L1 más</translation>
    </message>
    <message>
        <source>The server has %1 (%2).</source>
        <translation>El servidor tiene %1 (%2).</translation>
    </message>
    <message>
        <source>It lacks %1.</source>
        <translation>No tiene %1.</translation>
    </message>
    <message>
        <source>Its copy differs for %1.</source>
        <translation>Su copia difiere en %1.</translation>
    </message>
    <message>
        <source>This till lacks %L1 of those.</source>
        <translation>De ellas, esta caja no tiene %L1.</translation>
    </message>
    <message>
        <source>Sales on this till: %1 (%2). %3</source>
        <translation>Ventas en esta caja: %1 (%2). %3</translation>
    </message>
    <message>
        <source>This till made no sales, and the server agrees.</source>
        <translation>Esta caja no hizo ventas, y el servidor coincide.</translation>
    </message>
    <message>
        <source>The one sale, %1, is on the server.</source>
        <translation>La única venta, de %1, está en el servidor.</translation>
    </message>
    <message>
        <source>All %1 sales, %2, are on the server.</source>
        <translation>Las %1 ventas, por %2, están en el servidor.</translation>
    </message>
    <message>
        <source>%1 was refunded twice</source>
        <translation>%1 se reembolsó dos veces</translation>
    </message>
    <message>
        <source>%1 was refunded to one tender twice</source>
        <translation>%1 se reembolsó dos veces en la misma forma de pago</translation>
    </message>
    <message>
        <source>%1: %2 sold and %3 refunded, on %4.</source>
        <translation>%1: vendido %2 y reembolsado %3, en %4.</translation>
    </message>
    <message>
        <source>%1: %2 more went back than was paid.</source>
        <translation>%1: se devolvió %2 más de lo pagado.</translation>
    </message>
    <message>
        <source>The tills had not synced, so neither knew of the other&apos;s refund. Both stand, since the money was paid out. Ask the staff on those receipts, and check the stock.</source>
        <translation>Las cajas no se habían sincronizado, así que ninguna conocía el reembolso de la otra. Ambos se mantienen, porque el dinero se entregó. Pregunte al personal que figura en esos tiques y revise el stock.</translation>
    </message>
    <message>
        <source>Receipt %1</source>
        <translation>Tique %1</translation>
    </message>
    <message>
        <source>A record of the cash drawer</source>
        <translation>Un registro del cajón</translation>
    </message>
    <message>
        <source>A change to %1</source>
        <translation>Un cambio en %1</translation>
    </message>
    <message>
        <source>A change</source>
        <translation>Un cambio</translation>
    </message>
    <message>
        <source>%1 was set aside by the server</source>
        <translation>%1 quedó retenido en el servidor</translation>
    </message>
    <message>
        <source>Till %1 sent it, and the server could not take it in. It is kept whole and holds up nothing else, but the other tills do not have it.</source>
        <translation>Lo envió la caja %1 y el servidor no pudo aceptarlo. Se conserva completo y no bloquea nada más, pero las otras cajas no lo tienen.</translation>
    </message>
    <message>
        <source>The server&apos;s reason: %1</source>
        <translation>Motivo del servidor: %1</translation>
    </message>
    <message>
        <source>It will be sent again when %1 next syncs.</source>
        <translation>Se reenviará en la próxima sincronización de %1.</translation>
    </message>
    <message>
        <source>%1 sent it again.</source>
        <translation>%1 lo envió de nuevo.</translation>
    </message>
    <message>
        <source>It holds money, so it cannot be dismissed. Export it for whoever runs the server, and try again once the cause is mended.</source>
        <translation>Incluye dinero, así que no se puede descartar. Expórtelo para quien administre el servidor y reinténtelo cuando se corrija la causa.</translation>
    </message>
    <message>
        <source>Trying again sends it in your name, if you have signed in on %1 with your password. Dismissing it undoes the change there.</source>
        <translation>Al reintentar se envía a su nombre, si ha iniciado sesión en %1 con su contraseña. Al descartarlo, el cambio se deshace allí.</translation>
    </message>
    <message>
        <source>Try again if the cause has been mended. Dismissing it undoes the change on %1.</source>
        <translation>Reinténtelo si la causa ya está corregida. Al descartarlo, el cambio se deshace en %1.</translation>
    </message>
    <message>
        <source>It is too large to export from here. The server has it in the table sync_parked.</source>
        <translation>Es demasiado grande para exportarlo desde aquí. El servidor lo tiene en la tabla sync_parked.</translation>
    </message>
    <message>
        <source>someone unknown</source>
        <translation>alguien desconocido</translation>
    </message>
    <message>
        <source>Till %1 sent it in the name of %2, whose role does not allow it now.</source>
        <translation>La caja %1 lo envió a nombre de %2, cuyo rol ahora no lo permite.</translation>
    </message>
    <message>
        <source>%1 lacks a manager&apos;s approval</source>
        <translation>%1 no tiene la aprobación de un encargado</translation>
    </message>
    <message>
        <source>%1 came from a revoked till</source>
        <translation>%1 procede de una caja revocada</translation>
    </message>
    <message>
        <source>It was made by %1, and collected from till %2.</source>
        <translation>Lo hizo %1 y se recogió de la caja %2.</translation>
    </message>
    <message>
        <source>%1 names %2, who is revoked</source>
        <translation>%1 figura a nombre de %2, cuyo acceso está revocado</translation>
    </message>
    <message>
        <source>Till %1 sent it after their access had ended. It may have been made before.</source>
        <translation>La caja %1 lo envió cuando esa persona ya no tenía acceso. Puede que se hiciera antes.</translation>
    </message>
    <message>
        <source>%1: confirm that %2 approved it</source>
        <translation>%1: confirme que lo aprobó %2</translation>
    </message>
    <message>
        <source>%1 has never signed in on till %2 with a password, so the server cannot take that till&apos;s word for it. One such sign-in ends these notices.</source>
        <translation>%1 nunca ha iniciado sesión con contraseña en la caja %2, así que el servidor no puede fiarse de lo que dice esa caja. Basta con que lo haga una vez para que cesen estos avisos.</translation>
    </message>
    <message>
        <source>%1 names the wrong person or till</source>
        <translation>%1 indica una persona o una caja incorrecta</translation>
    </message>
    <message>
        <source>Till %1 sent it for %2. Evertill does not do that by itself.</source>
        <translation>La caja %1 lo envió por %2. Evertill no hace eso por sí solo.</translation>
    </message>
    <message>
        <source>It stands, since the money changed hands.</source>
        <translation>Se mantiene, porque el dinero cambió de manos.</translation>
    </message>
    <message>
        <source>The server has gone back to an earlier state</source>
        <translation>El servidor ha vuelto a un estado anterior</translation>
    </message>
    <message>
        <source>Till %1 gave back records that the server had lost</source>
        <translation>La caja %1 devolvió registros que el servidor había perdido</translation>
    </message>
    <message>
        <source>It held copies of sales or stock movements that the server lacked. Each is stored once, also when the till that made it sends it too. This is usual after a restore. If there has been none, ask whoever runs the server.</source>
        <translation>Tenía copias de ventas o movimientos de stock que faltaban en el servidor. Cada uno se guarda una sola vez, aunque también lo envíe la caja que lo hizo. Es normal tras una restauración. Si no la ha habido, consulte a quien administre el servidor.</translation>
    </message>
    <message>
        <source>Till %1 is a copy of %2</source>
        <translation>La caja %1 es una copia de %2</translation>
    </message>
    <message>
        <source>It was restored from a backup of %2, or that till&apos;s disk was copied, so it has taken the number %1. The sales of both are kept, and a few receipt numbers may appear twice.
If %2 is no longer in use, an owner should revoke it under Tills. If nobody knows of a copy, revoke both.</source>
        <translation>Se restauró desde una copia de seguridad de %2, o se copió el disco de esa caja, así que ha tomado el número %1. Se conservan las ventas de ambas, y algunos números de tique pueden aparecer repetidos.
Si %2 ya no se usa, un propietario debe revocarla en Cajas. Si nadie sabe de ninguna copia, revoque ambas.</translation>
    </message>
    <message>
        <source>deal with this</source>
        <translation>resolver esto</translation>
    </message>
    <message>
        <source>This till has no open notice %1.</source>
        <translation>Esta caja no tiene pendiente el aviso %1.</translation>
    </message>
    <message>
        <source>%1: more sold than was in stock</source>
        <translation>%1: se vendió más de lo que había en stock</translation>
    </message>
    <message>
        <source>Its stock in this store fell to %1. The sales stand. A delivery may not have been entered, so count it and correct the level.</source>
        <translation>Su stock en esta tienda bajó a %1. Las ventas se mantienen. Puede que falte registrar una entrega: haga un recuento y corrija el nivel.</translation>
    </message>
    <message>
        <source>A notice from the server: %1</source>
        <translation>Un aviso del servidor: %1</translation>
    </message>
    <message>
        <source>Update this till to read it.</source>
        <translation>Actualice esta caja para leerlo.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; cannot be dismissed: it holds money, or is about to be sent again.</source>
        <translation>«%1» no se puede descartar: incluye dinero o está a punto de reenviarse.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is nothing that can be tried again now.</source>
        <translation>«%1» no es algo que se pueda reintentar ahora.</translation>
    </message>
    <message>
        <source>%1 years</source>
        <translation>%1 años</translation>
    </message>
    <message>
        <source>%1 days</source>
        <translation>%1 días</translation>
    </message>
    <message>
        <source>%1 hours</source>
        <translation>%1 horas</translation>
    </message>
    <message>
        <source>%1 minutes</source>
        <translation>%1 minutos</translation>
    </message>
    <message>
        <source>%1 ahead of</source>
        <translation>%1 de adelanto</translation>
    </message>
    <message>
        <source>%1 behind</source>
        <translation>%1 de retraso</translation>
    </message>
    <message>
        <source>Only the shop&apos;s owner can join it to a server.</source>
        <translation>Solo el propietario del negocio puede unirlo a un servidor.</translation>
    </message>
    <message>
        <source>The shop&apos;s first till has not sent the shop to the server yet. Let it sync, then join again with the same code.</source>
        <translation>La primera caja del negocio aún no lo ha enviado al servidor. Deje que se sincronice y únase de nuevo con el mismo código.</translation>
    </message>
    <message>
        <source>This till has already joined %1, which still knows it.</source>
        <translation>Esta caja ya se unió a %1, que aún la reconoce.</translation>
    </message>
    <message>
        <source>Revoked</source>
        <translation>Acceso revocado</translation>
    </message>
    <message>
        <source>Reads and writes</source>
        <translation>Lectura y escritura</translation>
    </message>
    <message>
        <source>Only reads</source>
        <translation>Solo lectura</translation>
    </message>
    <message>
        <source>Last used %1</source>
        <translation>Último uso: %1</translation>
    </message>
    <message>
        <source>Never used</source>
        <translation>Nunca usada</translation>
    </message>
    <message>
        <source>manage API keys</source>
        <translation>gestionar las claves de API</translation>
    </message>
    <message>
        <source>A store comes into being when its first till joins.</source>
        <translation>Una tienda se crea cuando se une su primera caja.</translation>
    </message>
    <message>
        <source>That is no longer in the list.</source>
        <translation>Eso ya no está en la lista.</translation>
    </message>
    <message>
        <source>Rate, in percent</source>
        <translation>Tasa, en porcentaje</translation>
    </message>
    <message>
        <source>Time zone, if not the shop&apos;s</source>
        <translation>Zona horaria, si no es la del negocio</translation>
    </message>
    <message>
        <source>change a store</source>
        <translation>modificar una tienda</translation>
    </message>
    <message>
        <source>There is already one called %1.</source>
        <translation>El nombre %1 ya existe.</translation>
    </message>
    <message>
        <source>A store stays, since its sales name it. Revoke its tills to close it.</source>
        <translation>Una tienda no se elimina, porque figura en sus ventas. Para cerrarla, revoque sus cajas.</translation>
    </message>
    <message>
        <source>Products still bear this tax, such as %1. Give them another first.</source>
        <translation>Aún hay productos con este impuesto, como %1. Asígneles otro primero.</translation>
    </message>
    <message>
        <source>This is the shop&apos;s usual tax. Choose another first.</source>
        <translation>Es el impuesto habitual del negocio. Elija otro primero.</translation>
    </message>
    <message>
        <source>change the usual tax</source>
        <translation>cambiar el impuesto habitual</translation>
    </message>
    <message>
        <source>Sold</source>
        <translation>Vendido</translation>
    </message>
    <message>
        <source>Returned</source>
        <translation>Devuelto</translation>
    </message>
    <message>
        <source>Imported</source>
        <translation>Importado</translation>
    </message>
    <message>
        <source>Level typed in</source>
        <translation>Nivel escrito a mano</translation>
    </message>
    <message>
        <source>Counted</source>
        <translation>Recuento</translation>
    </message>
    <message>
        <source>Delivered</source>
        <translation>Entrega recibida</translation>
    </message>
    <message>
        <source>Sent to another store</source>
        <translation>Enviado a otra tienda</translation>
    </message>
    <message>
        <source>Came from another store</source>
        <translation>Recibido de otra tienda</translation>
    </message>
    <message>
        <source>Damaged</source>
        <translation>Dañado</translation>
    </message>
    <message>
        <source>Expired</source>
        <translation>Caducado</translation>
    </message>
    <message>
        <source>Lost or stolen</source>
        <translation>Perdido o robado</translation>
    </message>
    <message>
        <source>Used by the shop</source>
        <translation>Consumo propio</translation>
    </message>
    <message>
        <source>Found</source>
        <translation>Encontrado</translation>
    </message>
    <message>
        <source>Changed by another system</source>
        <translation>Modificado por otro sistema</translation>
    </message>
    <message>
        <source>Made one with another product</source>
        <translation>Fusionado con otro producto</translation>
    </message>
    <message>
        <source>Kept true to the last count</source>
        <translation>Ajustado al último recuento</translation>
    </message>
    <message>
        <source>A transfer was taken in twice</source>
        <translation>Un traspaso se recibió dos veces</translation>
    </message>
    <message>
        <source>That basket is no longer parked.</source>
        <translation>Esa cesta ya no está aparcada.</translation>
    </message>
    <message>
        <source>The basket is partly paid. Finish the sale, or give that payment back and undo it on the payment screen.</source>
        <translation>La cesta está pagada en parte. Termine la venta, o devuelva ese pago y deshágalo en la pantalla de cobro.</translation>
    </message>
    <message>
        <source>a whole number</source>
        <translation>un número entero</translation>
    </message>
    <message>
        <source>a number with at most %1 decimals</source>
        <translation>un número con %1 decimales como máximo</translation>
    </message>
    <message>
        <source>a date such as 2026-03-14</source>
        <translation>una fecha como 2026-03-14</translation>
    </message>
    <message>
        <source>shorter</source>
        <translation>más breve</translation>
    </message>
    <message>
        <source>Products have no field &quot;%1&quot; here. If it is new, sync first.</source>
        <translation>Aquí los productos no tienen el campo «%1». Si es nuevo, sincronice primero.</translation>
    </message>
    <message>
        <source>%1 must be %2.</source>
        <translation>%1 debe ser %2.</translation>
    </message>
    <message>
        <source>no PIN in this store</source>
        <translation>sin PIN en esta tienda</translation>
    </message>
    <message>
        <source>password, no PIN in this store</source>
        <translation>contraseña, sin PIN en esta tienda</translation>
    </message>
    <message>
        <source>PIN locked on this till</source>
        <translation>PIN bloqueado en esta caja</translation>
    </message>
    <message>
        <source>PIN</source>
        <translation>PIN</translation>
    </message>
    <message>
        <source>PIN and password</source>
        <translation>PIN y contraseña</translation>
    </message>
    <message>
        <source>This shop has a server. Another owner can give you a new password under People, and so can whoever runs the server, with evertill-server reset-password.</source>
        <translation>Este negocio tiene servidor. Otro propietario puede darle una contraseña nueva en Personal, y también quien administre el servidor, con evertill-server reset-password.</translation>
    </message>
    <message>
        <source>That is not this till&apos;s recovery code.</source>
        <translation>Ese no es el código de recuperación de esta caja.</translation>
    </message>
    <message>
        <source>%1 is not an owner of this shop. An owner can give anyone else a new password.</source>
        <translation>%1 no es propietario de este negocio. Un propietario puede dar una contraseña nueva a cualquier otra persona.</translation>
    </message>
    <message>
        <source>Staff, tills and keys can only be changed online.</source>
        <translation>El personal, las cajas y las claves solo se pueden modificar con conexión.</translation>
    </message>
    <message>
        <source>That person has no PIN in this store.</source>
        <translation>Esa persona no tiene PIN en esta tienda.</translation>
    </message>
    <message>
        <source>That PIN is locked on this till, after %1 wrong tries. Sign in with a password, or ask a manager to unlock it under People.</source>
        <translation>Ese PIN está bloqueado en esta caja tras %1 intentos fallidos. Inicie sesión con contraseña, o pida a un encargado que lo desbloquee en Personal.</translation>
    </message>
    <message>
        <source>There have been %1 wrong PINs. Try again in %2 s.</source>
        <translation>Ha habido %1 PIN incorrectos. Inténtelo de nuevo en %2 s.</translation>
    </message>
    <message>
        <source>Type the PIN.</source>
        <translation>Escriba el PIN.</translation>
    </message>
    <message>
        <source>That is not the PIN of %1.</source>
        <translation>Ese no es el PIN de %1.</translation>
    </message>
    <message>
        <source>This shop&apos;s PINs stop after %1 h with no word from the server. Get this till online.</source>
        <translation>Los PIN de este negocio dejan de valer tras %1 h sin contacto con el servidor. Conecte esta caja.</translation>
    </message>
    <message>
        <source>unlock a PIN</source>
        <translation>desbloquear un PIN</translation>
    </message>
    <message>
        <source>Only an owner can unlock an owner&apos;s PIN.</source>
        <translation>Solo un propietario puede desbloquear el PIN de un propietario.</translation>
    </message>
    <message>
        <source>A PIN is 4 to 8 digits.</source>
        <translation>Un PIN tiene de 4 a 8 dígitos.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a change of price. Write it as +10%, -0.50 or =2.00.</source>
        <translation>«%1» no es un cambio de precio. Escríbalo como +10%, -0.50 o =2.00.</translation>
    </message>
    <message>
        <source>It was stopped.</source>
        <translation>Se ha detenido.</translation>
    </message>
    <message>
        <source>Choose the width of the paper.</source>
        <translation>Elija el ancho del papel.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a printer&apos;s address. Give its name or IP address, followed by a colon and its port if that is not 9100.</source>
        <translation>«%1» no es una dirección de impresora. Indique su nombre o su dirección IP, seguido de dos puntos y el puerto si no es el 9100.</translation>
    </message>
    <message>
        <source>Give the whole path of the printer&apos;s device, such as /dev/usb/lp0.</source>
        <translation>Indique la ruta completa del dispositivo de la impresora, como /dev/usb/lp0.</translation>
    </message>
    <message>
        <source>Give the whole path of the folder for PDFs, such as %1.</source>
        <translation>Indique la ruta completa de la carpeta para los PDF, como %1.</translation>
    </message>
    <message>
        <source>That product is no longer on sale.</source>
        <translation>Ese producto ya no está a la venta.</translation>
    </message>
    <message>
        <source>A photo must be a JPEG or a PNG.</source>
        <translation>La foto debe ser JPEG o PNG.</translation>
    </message>
    <message>
        <source>Nothing was changed. %1</source>
        <translation>No se ha cambiado nada. %1</translation>
    </message>
    <message>
        <source>The category</source>
        <translation>La categoría</translation>
    </message>
    <message>
        <source>The supplier</source>
        <translation>El proveedor</translation>
    </message>
    <message>
        <source>The barcode</source>
        <translation>El código de barras</translation>
    </message>
    <message>
        <source>The SKU</source>
        <translation>El SKU</translation>
    </message>
    <message>
        <source>A barcode</source>
        <translation>Un código de barras</translation>
    </message>
    <message>
        <source>Say what tells this variant from the others, such as Blue or Large.</source>
        <translation>Indique qué distingue esta variante de las demás, como Azul o Grande.</translation>
    </message>
    <message>
        <source>There is already a %1.</source>
        <translation>Ya existe %1.</translation>
    </message>
    <message>
        <source>Discount</source>
        <translation>Descuento</translation>
    </message>
    <message>
        <source>Exchange credit</source>
        <translation>Abono por devolución</translation>
    </message>
    <message>
        <source>Reference %1</source>
        <translation>Referencia %1</translation>
    </message>
    <message>
        <source>Change</source>
        <translation>Cambio</translation>
    </message>
    <message>
        <source>Tax number %1</source>
        <translation>N.º fiscal %1</translation>
    </message>
    <message>
        <source>Refund of %1</source>
        <translation>Reembolso de %1</translation>
    </message>
    <message>
        <source>COPY</source>
        <translation>COPIA</translation>
    </message>
    <message>
        <source>Total</source>
        <translation>Total</translation>
    </message>
    <message>
        <source>Includes %1 on %2</source>
        <translation>Incluye %1 sobre %2</translation>
    </message>
    <message>
        <source>Customer: %1</source>
        <translation>Cliente: %1</translation>
    </message>
    <message>
        <source>Served by %1</source>
        <translation>Le atendió %1</translation>
    </message>
    <message>
        <source>Approved by %1</source>
        <translation>Aprobado por %1</translation>
    </message>
    <message>
        <source>Subtotal</source>
        <translation>Subtotal</translation>
    </message>
    <message>
        <source>1 item</source>
        <translation>1 artículo</translation>
    </message>
    <message>
        <source>%1 items</source>
        <translation>%1 artículos</translation>
    </message>
    <message>
        <source>Cash</source>
        <translation>Efectivo</translation>
    </message>
    <message>
        <source>Card</source>
        <translation>Tarjeta</translation>
    </message>
    <message>
        <source>%1 in cash</source>
        <translation>%1 en efectivo</translation>
    </message>
    <message>
        <source>%1 by card</source>
        <translation>%1 con tarjeta</translation>
    </message>
    <message>
        <source>%1 by %2</source>
        <translation>%1 con %2</translation>
    </message>
    <message>
        <source> and </source>
        <translation> y </translation>
    </message>
    <message>
        <source>This till does not hold that sale.</source>
        <translation>Esta caja no tiene esa venta.</translation>
    </message>
    <message>
        <source>%1 is itself a refund.</source>
        <translation>%1 ya es un reembolso.</translation>
    </message>
    <message>
        <source>Only %1 of %2 (line %3) can still be refunded.</source>
        <translation>De %2 (línea %3) solo queda por reembolsar %1.</translation>
    </message>
    <message>
        <source>All of %1 has been refunded already.</source>
        <translation>El tique %1 ya se ha reembolsado por completo.</translation>
    </message>
    <message>
        <source>Choose what is being returned.</source>
        <translation>Elija qué se devuelve.</translation>
    </message>
    <message>
        <source>Sales</source>
        <translation>Ventas</translation>
    </message>
    <message>
        <source>Refunds</source>
        <translation>Reembolsos</translation>
    </message>
    <message>
        <source>Net of tax</source>
        <translation>Neto sin impuestos</translation>
    </message>
    <message>
        <source>By tender</source>
        <translation>Por forma de pago</translation>
    </message>
    <message>
        <source>By tax</source>
        <translation>Por impuesto</translation>
    </message>
    <message>
        <source>No tax on %1</source>
        <translation>Sin impuestos: %1</translation>
    </message>
    <message>
        <source>By cashier</source>
        <translation>Por cajero</translation>
    </message>
    <message>
        <source>Not in the total</source>
        <translation>Fuera del total</translation>
    </message>
    <message>
        <source>Discounts given</source>
        <translation>Descuentos aplicados</translation>
    </message>
    <message>
        <source>Voids</source>
        <translation>Anulaciones</translation>
    </message>
    <message>
        <source>Drawer opened, no sale</source>
        <translation>Cajón abierto sin venta</translation>
    </message>
    <message>
        <source>Paid in</source>
        <translation>Entrada</translation>
    </message>
    <message>
        <source>Paid out</source>
        <translation>Salida</translation>
    </message>
    <message>
        <source>This till does not hold that shift.</source>
        <translation>Esta caja no tiene ese turno.</translation>
    </message>
    <message>
        <source>see the figures of a shift before its drawer is counted</source>
        <translation>ver las cifras de un turno antes del recuento de su cajón</translation>
    </message>
    <message>
        <source>Z report %1-%2</source>
        <translation>Informe Z %1-%2</translation>
    </message>
    <message>
        <source>X report %1-%2</source>
        <translation>Informe X %1-%2</translation>
    </message>
    <message>
        <source>Opened %1 by %2</source>
        <translation>Abierto el %1 por %2</translation>
    </message>
    <message>
        <source>Closed %1 by %2</source>
        <translation>Cerrado el %1 por %2</translation>
    </message>
    <message>
        <source>Still open</source>
        <translation>Sigue abierto</translation>
    </message>
    <message>
        <source>Cash drawer</source>
        <translation>Cajón</translation>
    </message>
    <message>
        <source>Opening float</source>
        <translation>Fondo inicial</translation>
    </message>
    <message>
        <source>Cash taken</source>
        <translation>Efectivo cobrado</translation>
    </message>
    <message>
        <source>Expected</source>
        <translation>Esperado</translation>
    </message>
    <message>
        <source>Short</source>
        <translation>Faltante</translation>
    </message>
    <message>
        <source>Over</source>
        <translation>Sobrante</translation>
    </message>
    <message>
        <source>Difference</source>
        <translation>Diferencia</translation>
    </message>
    <message>
        <source>see the day&apos;s report</source>
        <translation>ver el informe diario</translation>
    </message>
    <message>
        <source>Day report %1</source>
        <translation>Informe diario %1</translation>
    </message>
    <message>
        <source>Every till of store %1, as far as synced</source>
        <translation>Todas las cajas de la tienda %1, según lo sincronizado</translation>
    </message>
    <message>
        <source>This till no longer keeps all the sales of that day. The server has them.</source>
        <translation>Esta caja ya no conserva todas las ventas de ese día. Las tiene el servidor.</translation>
    </message>
    <message>
        <source>Other cash</source>
        <translation>Otro efectivo</translation>
    </message>
    <message>
        <source>Exact</source>
        <translation>Cuadra</translation>
    </message>
    <message>
        <source>%1 over</source>
        <translation>%1 de más</translation>
    </message>
    <message>
        <source>%1 short</source>
        <translation>%1 de menos</translation>
    </message>
    <message>
        <source>No category</source>
        <translation>Sin categoría</translation>
    </message>
    <message>
        <source>Unknown</source>
        <translation>Desconocido</translation>
    </message>
    <message>
        <source>Day</source>
        <translation>Día</translation>
    </message>
    <message>
        <source>Hour</source>
        <translation>Hora</translation>
    </message>
    <message>
        <source>Paid by</source>
        <translation>Forma de pago</translation>
    </message>
    <message>
        <source>Cashier</source>
        <translation>Cajero</translation>
    </message>
    <message>
        <source>Quantity</source>
        <translation>Cantidad</translation>
    </message>
    <message>
        <source>Net</source>
        <translation>Neto</translation>
    </message>
    <message>
        <source>Margin</source>
        <translation>Margen</translation>
    </message>
    <message>
        <source>Margin %</source>
        <translation>Margen %</translation>
    </message>
    <message>
        <source>All stores, from the server.</source>
        <translation>Todas las tiendas, según el servidor.</translation>
    </message>
    <message>
        <source>%1, from the server.</source>
        <translation>%1, según el servidor.</translation>
    </message>
    <message>
        <source>Only what this till holds: the sales of %1, with its other tills&apos; as far as they have synced.</source>
        <translation>Solo lo que tiene esta caja: las ventas de %1, con las de sus otras cajas hasta donde se han sincronizado.</translation>
    </message>
    <message>
        <source>It holds none from before %1.</source>
        <translation>No tiene ninguna anterior al %1.</translation>
    </message>
    <message>
        <source>see reports</source>
        <translation>ver informes</translation>
    </message>
    <message>
        <source>There is no report by &quot;%1&quot;. Use one of %2.</source>
        <translation>No hay informe por «%1». Use uno de estos: %2.</translation>
    </message>
    <message>
        <source>The first day is after the last.</source>
        <translation>El primer día es posterior al último.</translation>
    </message>
    <message>
        <source>Sales by %1</source>
        <translation>Ventas por %1</translation>
    </message>
    <message>
        <source>tender</source>
        <translation>forma de pago</translation>
    </message>
    <message>
        <source>Cost and margin leave out what was sold with no cost.</source>
        <translation>El coste y el margen no incluyen lo vendido sin coste.</translation>
    </message>
    <message>
        <source>approve a return without a receipt</source>
        <translation>aprobar una devolución sin tique</translation>
    </message>
    <message>
        <source>approve a refund</source>
        <translation>aprobar un reembolso</translation>
    </message>
    <message>
        <source>approve a change of price</source>
        <translation>aprobar un cambio de precio</translation>
    </message>
    <message>
        <source>approve a discount</source>
        <translation>aprobar un descuento</translation>
    </message>
    <message>
        <source>%1 no longer has access to this shop. Ask another manager.</source>
        <translation>%1 ya no tiene acceso a este negocio. Pídaselo a otro encargado.</translation>
    </message>
    <message>
        <source>No product has that code.</source>
        <translation>Ningún producto tiene ese código.</translation>
    </message>
    <message>
        <source>That code now belongs to %1.</source>
        <translation>Ese código ahora pertenece a %1.</translation>
    </message>
    <message>
        <source>The code</source>
        <translation>El código</translation>
    </message>
    <message>
        <source>That choice is only for two products that have the same SKU or barcode.</source>
        <translation>Esa opción es solo para dos productos con el mismo SKU o código de barras.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a field of this conflict.</source>
        <translation>«%1» no es un campo de este conflicto.</translation>
    </message>
    <message>
        <source>Type the value to use, or choose one of the two.</source>
        <translation>Escriba el valor que quiere usar, o elija uno de los dos.</translation>
    </message>
    <message>
        <source>settle a conflict</source>
        <translation>resolver un conflicto</translation>
    </message>
    <message>
        <source>This till has no conflict %1.</source>
        <translation>Esta caja no tiene el conflicto %1.</translation>
    </message>
    <message>
        <source>settle a conflict in the shop&apos;s settings</source>
        <translation>resolver un conflicto en los ajustes del negocio</translation>
    </message>
    <message>
        <source>That has been settled already.</source>
        <translation>Eso ya está resuelto.</translation>
    </message>
    <message>
        <source>No shift is open on this till.</source>
        <translation>No hay turno abierto en esta caja.</translation>
    </message>
    <message>
        <source>A shift has been open since %1. Close it first, or add the float as cash paid in.</source>
        <translation>Hay un turno abierto desde el %1. Ciérrelo primero, o añada el fondo de caja como entrada de efectivo.</translation>
    </message>
    <message>
        <source>Opened a shift</source>
        <translation>Abrió un turno</translation>
    </message>
    <message>
        <source>The amount must be more than nothing.</source>
        <translation>El importe debe ser mayor que cero.</translation>
    </message>
    <message>
        <source>That is more than the drawer should hold. Check the amount, or first pay in a float that was not entered.</source>
        <translation>Es más de lo que debería haber en el cajón. Revise el importe o, si no se anotó el fondo de caja, regístrelo antes como entrada.</translation>
    </message>
    <message>
        <source>Paid cash in or out</source>
        <translation>Registró una entrada o salida de efectivo</translation>
    </message>
    <message>
        <source>The reason</source>
        <translation>El motivo</translation>
    </message>
    <message>
        <source>Closed a shift</source>
        <translation>Cerró un turno</translation>
    </message>
    <message>
        <source>This computer does not know the shop&apos;s time zone, %1. Update its time zone data.</source>
        <translation>Este equipo no conoce la zona horaria del negocio, %1. Actualice sus datos de zonas horarias.</translation>
    </message>
    <message>
        <source>This till has no shop yet. Set up a new one, or join a server.</source>
        <translation>Esta caja aún no tiene negocio. Cree uno nuevo o únase a un servidor.</translation>
    </message>
    <message>
        <source>The till has &quot;%1&quot; already. Leave it out.</source>
        <translation>La caja ya tiene «%1». No lo incluya.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is too long for a button. Use at most %2 characters.</source>
        <translation>«%1» es demasiado largo para un botón. Use %2 caracteres como máximo.</translation>
    </message>
    <message>
        <source>There is room for %1 ways to pay beside cash and card.</source>
        <translation>Caben %1 formas de pago además de efectivo y tarjeta.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a whole number of minutes or hours, from 0 to %2.</source>
        <translation>«%1» no es un número entero de minutos u horas, de 0 a %2.</translation>
    </message>
    <message>
        <source>change the shop&apos;s settings</source>
        <translation>cambiar los ajustes del negocio</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a setting. Use one of %2.</source>
        <translation>«%1» no es un ajuste. Use uno de estos: %2.</translation>
    </message>
    <message>
        <source>A setting</source>
        <translation>Un ajuste</translation>
    </message>
    <message>
        <source>The shop&apos;s name</source>
        <translation>El nombre del negocio</translation>
    </message>
    <message>
        <source>Tax is rounded half-up or half-even.</source>
        <translation>Los impuestos se redondean con half-up o half-even.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a time of day. Write it as 23:55.</source>
        <translation>«%1» no es una hora. Escríbala como 23:55.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a locale. One looks like en_GB or de_DE.</source>
        <translation>«%1» no es una configuración regional. Por ejemplo: es_ES o es_MX.</translation>
    </message>
    <message>
        <source>The shop needs a name of 1 to %1 characters.</source>
        <translation>El negocio necesita un nombre de 1 a %1 caracteres.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a time zone. One looks like Europe/London or America/New_York.</source>
        <translation>«%1» no es una zona horaria. Por ejemplo: Europe/Madrid o America/Mexico_City.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a way to round tax. Use half-up or half-even.</source>
        <translation>«%1» no es una forma de redondear impuestos. Use half-up o half-even.</translation>
    </message>
    <message>
        <source>The owner&apos;s name can have at most %1 characters.</source>
        <translation>El nombre del propietario puede tener como máximo %1 caracteres.</translation>
    </message>
    <message>
        <source>This till already belongs to a shop. Use an empty data folder for a new one.</source>
        <translation>Esta caja ya pertenece a un negocio. Para crear otro, use una carpeta de datos vacía.</translation>
    </message>
    <message>
        <source>The server cannot be reached, and %1 has not signed in on this till with a password before. Use a PIN, or sign in as someone who has.</source>
        <translation>No hay conexión con el servidor, y %1 nunca ha iniciado sesión con contraseña en esta caja. Use un PIN, o inicie sesión como alguien que sí lo haya hecho.</translation>
    </message>
    <message>
        <source>That email and password do not match.</source>
        <translation>El correo o la contraseña no son correctos.</translation>
    </message>
    <message>
        <source>You no longer have access to this shop. Ask its owner.</source>
        <translation>Ya no tiene acceso a este negocio. Consulte al propietario.</translation>
    </message>
    <message>
        <source>Only a manager can %1.</source>
        <translation>Solo un encargado puede %1.</translation>
    </message>
    <message>
        <source>Only an owner can %1.</source>
        <translation>Solo un propietario puede %1.</translation>
    </message>
    <message>
        <source>A PIN is not enough to %1. Sign in with your password.</source>
        <translation>Un PIN no basta para %1. Inicie sesión con su contraseña.</translation>
    </message>
    <message>
        <source>No access</source>
        <translation>Sin acceso</translation>
    </message>
    <message>
        <source>Manager</source>
        <translation>Encargado</translation>
    </message>
    <message>
        <source>Owner</source>
        <translation>Propietario</translation>
    </message>
    <message>
        <source>An owner has revoked this till. It has kept everything. On another till, under Tills, an owner can collect its unsent sales or let it back in.</source>
        <translation>Un propietario ha revocado esta caja. Conserva todos sus datos. Desde otra caja, en Cajas, un propietario puede recoger sus ventas sin enviar o readmitirla.</translation>
    </message>
    <message>
        <source>Every quantity is zero.</source>
        <translation>Todas las cantidades son cero.</translation>
    </message>
    <message>
        <source>An adjustment needs a reason, such as damaged, expired or found.</source>
        <translation>Un ajuste de stock necesita un motivo, como dañado (damaged), caducado (expired) o encontrado (found).</translation>
    </message>
    <message>
        <source>Choose another of the shop&apos;s stores to send it to.</source>
        <translation>Elija otra tienda del negocio a la que enviarlo.</translation>
    </message>
    <message>
        <source>This store is not waiting for that transfer. Another till may have taken it in.</source>
        <translation>Esta tienda no espera ese traspaso. Puede que otra caja ya lo haya recibido.</translation>
    </message>
    <message>
        <source>Give from 1 to %L1 products at a time.</source>
        <translation>Indique de 1 a %L1 productos cada vez.</translation>
    </message>
    <message>
        <source>A quantity must be from 0 to %1.</source>
        <translation>La cantidad debe estar entre 0 y %1.</translation>
    </message>
    <message>
        <source>This list is full, at %L1 products. Finish it, and start another.</source>
        <translation>Esta lista está llena, con %L1 productos. Termínela y empiece otra.</translation>
    </message>
    <message>
        <source>%1 sent</source>
        <translation>Enviado: %1</translation>
    </message>
    <message>
        <source>Delivery</source>
        <translation>Entrega</translation>
    </message>
    <message>
        <source>Delivery from %1</source>
        <translation>Entrega de %1</translation>
    </message>
    <message>
        <source>Transfer from %1</source>
        <translation>Traspaso desde %1</translation>
    </message>
    <message>
        <source>Transfer to %1</source>
        <translation>Traspaso a %1</translation>
    </message>
    <message>
        <source>On its way</source>
        <translation>En camino</translation>
    </message>
    <message>
        <source>Arrived, not as sent</source>
        <translation>Recibido, con diferencias</translation>
    </message>
    <message>
        <source>Arrived</source>
        <translation>Recibido</translation>
    </message>
    <message>
        <source>Stock value</source>
        <translation>Valor del stock</translation>
    </message>
    <message>
        <source>What %1 holds now, as far as this till has synced.</source>
        <translation>Lo que %1 tiene ahora, según lo sincronizado en esta caja.</translation>
    </message>
    <message>
        <source>the whole shop</source>
        <translation>todo el negocio</translation>
    </message>
    <message>
        <source>At cost</source>
        <translation>A coste</translation>
    </message>
    <message>
        <source>At price</source>
        <translation>A precio de venta</translation>
    </message>
    <message>
        <source>choose where backups go</source>
        <translation>elegir dónde se guardan las copias de seguridad</translation>
    </message>
    <message>
        <source>manage the tills</source>
        <translation>gestionar las cajas</translation>
    </message>
    <message>
        <source>Revoked, and may send its sales</source>
        <translation>Revocada, puede enviar sus ventas</translation>
    </message>
    <message>
        <source>%1 can have at most %2 characters.</source>
        <translation>%1 puede tener como máximo %2 caracteres.</translation>
    </message>
    <message>
        <source>A value for &quot;%1&quot; cannot be typed here.</source>
        <translation>Aquí no se puede escribir un valor para «%1».</translation>
    </message>
    <message>
        <source>The %1</source>
        <translation>El campo «%1»</translation>
    </message>
    <message>
        <source>Another till has just changed &quot;%1&quot; to &quot;%2&quot;. Nothing was saved. Open this again to change that.</source>
        <translation>Otra caja acaba de cambiar «%1» a «%2». No se ha guardado nada. Abra esto de nuevo para cambiarlo.</translation>
    </message>
    <message>
        <source>%1 could not be saved (%2).</source>
        <translation>No se pudo guardar %1 (%2).</translation>
    </message>
    <message>
        <source>PIN locked</source>
        <translation>PIN bloqueado</translation>
    </message>
    <message>
        <source>Cost %1</source>
        <translation>Coste %1</translation>
    </message>
    <message>
        <source>No tax</source>
        <translation>Sin impuestos</translation>
    </message>
    <message>
        <source>%1 cannot be read as a picture (%2). Choose a JPEG or a PNG.</source>
        <translation>%1 no se puede leer como imagen (%2). Elija un JPEG o un PNG.</translation>
    </message>
    <message>
        <source>This computer&apos;s Qt cannot write JPEG pictures.</source>
        <translation>El Qt de este equipo no puede escribir imágenes JPEG.</translation>
    </message>
    <message>
        <source>Test page</source>
        <translation>Página de prueba</translation>
    </message>
    <message>
        <source>These digits should fill one line:</source>
        <translation>Estos dígitos deben llenar una línea:</translation>
    </message>
    <message>
        <source>That line has the price on its label. Scan each piece, or remove the line.</source>
        <translation>Esa línea lleva el precio de su etiqueta. Escanee cada pieza o quite la línea.</translation>
    </message>
    <message>
        <source>Reorder at %1</source>
        <translation>Stock mínimo %1</translation>
    </message>
    <message>
        <source>no tenant, store or till number</source>
        <translation>falta la organización, la tienda o el número de caja</translation>
    </message>
    <message>
        <source>not the file that was sent</source>
        <translation>no es el archivo que se envió</translation>
    </message>
    <message>
        <source>not the file that was asked for</source>
        <translation>no es el archivo que se pidió</translation>
    </message>
    <message>
        <source>Nothing is sent over plain http:// except to this computer.</source>
        <translation>No se envía nada por http:// sin cifrar, salvo a este equipo.</translation>
    </message>
    <message>
        <source>Stopped.</source>
        <translation>Detenido.</translation>
    </message>
    <message>
        <source>%1 sent a reply larger than any that an Evertill server sends.</source>
        <translation>%1 envió una respuesta mayor que cualquiera de un servidor Evertill.</translation>
    </message>
    <message>
        <source>The certificate of %1 is not the one that this till&apos;s code names, and no authority vouches for it. Nothing was sent. Check the address and the code.</source>
        <translation>El certificado de %1 no es el que indica el código de esta caja, y ninguna autoridad lo avala. No se ha enviado nada. Revise la dirección y el código.</translation>
    </message>
    <message>
        <source>The server at %1 cannot be reached (%2).</source>
        <translation>No se puede conectar con el servidor en %1 (%2).</translation>
    </message>
    <message>
        <source>no answer in time</source>
        <translation>no respondió a tiempo</translation>
    </message>
    <message>
        <source>The server&apos;s tables are being changed. Try again shortly.</source>
        <translation>Se están modificando las tablas del servidor. Inténtelo de nuevo en breve.</translation>
    </message>
    <message>
        <source>no tables</source>
        <translation>faltan las tablas</translation>
    </message>
    <message>
        <source>no cursor</source>
        <translation>falta el cursor</translation>
    </message>
    <message>
        <source>not the page that was asked for</source>
        <translation>no es la página que se pidió</translation>
    </message>
    <message>
        <source>changes out of order</source>
        <translation>cambios desordenados</translation>
    </message>
    <message>
        <source>not one verdict for each entry</source>
        <translation>no hay un resultado por cada operación</translation>
    </message>
    <message>
        <source>a verdict that fits no entry</source>
        <translation>un resultado que no corresponde a ninguna operación</translation>
    </message>
    <message>
        <source>no list of what it has</source>
        <translation>falta la lista de lo que tiene</translation>
    </message>
    <message>
        <source>no word on the facts that were offered</source>
        <translation>no dice nada de los hechos ofrecidos</translation>
    </message>
    <message>
        <source>This till works alone: it has not joined a server.</source>
        <translation>Esta caja está en modo autónomo: no se ha unido a ningún servidor.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a server&apos;s address. One looks like https://sync.example.com.</source>
        <translation>«%1» no es una dirección de servidor. Un ejemplo: https://sync.example.com.</translation>
    </message>
    <message>
        <source>Plain http:// would show your sales and passwords to the network. Use the server&apos;s https:// address.</source>
        <translation>Con http:// sin cifrar, sus ventas y contraseñas quedarían a la vista en la red. Use la dirección https:// del servidor.</translation>
    </message>
    <message>
        <source>The reply from %1 makes no sense (%2), so it was ignored.</source>
        <translation>La respuesta de %1 no tiene sentido (%2), así que se ha ignorado.</translation>
    </message>
    <message>
        <source>%1 refuses a request as too large. Its proxy must accept bodies of %2 MB.</source>
        <translation>%1 rechaza una solicitud por ser demasiado grande. Su proxy debe aceptar cuerpos de %2 MB.</translation>
    </message>
    <message>
        <source>The server at %1 is not available just now (HTTP %2).</source>
        <translation>El servidor en %1 no está disponible ahora (HTTP %2).</translation>
    </message>
    <message>
        <source>%1 answered (HTTP %2), but not as an Evertill server. The network may be showing a login page, or the address may be wrong.</source>
        <translation>%1 ha respondido (HTTP %2), pero no como un servidor Evertill. Puede que la red muestre una página de acceso, o que la dirección sea incorrecta.</translation>
    </message>
    <message>
        <source>rows out of order</source>
        <translation>filas desordenadas</translation>
    </message>
    <message>
        <source>Sent %L1, received %L2</source>
        <translation>Enviados: %L1, recibidos: %L2</translation>
    </message>
    <message>
        <source>%1, compared %L2</source>
        <translation>%1, comparados: %L2</translation>
    </message>
    <message>
        <source>no tally</source>
        <translation>falta el cuadre</translation>
    </message>
    <message>
        <source>a tally that its own rows do not add up to</source>
        <translation>un cuadre que no coincide con la suma de sus filas</translation>
    </message>
    <message>
        <source>The server has changes that this till has not fetched yet.</source>
        <translation>El servidor tiene cambios que esta caja aún no ha descargado.</translation>
    </message>
    <message>
        <source>All %L1 rows on this till match the server&apos;s.</source>
        <translation>Las %L1 filas de esta caja coinciden con las del servidor.</translation>
    </message>
    <message>
        <source>This till has not finished fetching its data. Sync first.</source>
        <translation>Esta caja no ha terminado de descargar sus datos. Sincronice primero.</translation>
    </message>
    <message>
        <source>ranges out of order</source>
        <translation>rangos desordenados</translation>
    </message>
    <message>
        <source>a row that does not fit</source>
        <translation>una fila que no encaja</translation>
    </message>
    <message>
        <source>The sum of %1.%2 is too large.</source>
        <translation>La suma de %1.%2 es demasiado grande.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a store code. Use 1 to 12 letters (A to Z) and digits, such as MAIN.</source>
        <translation>«%1» no es un código de tienda. Use de 1 a 12 letras (de la A a la Z, sin Ñ ni tildes) y dígitos, como MAIN.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; cannot name a table or a column. Use up to 40 of a to z, 0 to 9 and _, a letter first.</source>
        <translation>&quot;%1&quot; no sirve como nombre de tabla o columna. Use hasta 40 caracteres de a-z, 0-9 y _, empezando por una letra.</translation>
    </message>
    <message>
        <source>An added name must begin with x_, as in x_%1.</source>
        <translation>Un nombre añadido debe empezar por x_, como en x_%1.</translation>
    </message>
    <message>
        <source>%1 has &quot;%2&quot;, which is none of %3.</source>
        <translation>%1 tiene &quot;%2&quot;, que no es ninguno de estos: %3.</translation>
    </message>
    <message>
        <source>The %1 of %2 must be one of %3.</source>
        <translation>El valor %1 de %2 debe ser uno de estos: %3.</translation>
    </message>
    <message>
        <source>No column can be added to %1.</source>
        <translation>No se pueden añadir columnas a %1.</translation>
    </message>
    <message>
        <source>%1 needs a list of &quot;columns&quot;.</source>
        <translation>%1 necesita una lista &quot;columns&quot;.</translation>
    </message>
    <message>
        <source>A scale is from 0 to %1 decimals.</source>
        <translation>La escala es de 0 a %1 decimales.</translation>
    </message>
    <message>
        <source>A tenant can add at most %1 columns.</source>
        <translation>Una organización puede añadir como máximo %1 columnas.</translation>
    </message>
    <message>
        <source>The entry&apos;s &quot;%1&quot; is missing or malformed.</source>
        <translation>El campo &quot;%1&quot; de la operación falta o está mal formado.</translation>
    </message>
    <message>
        <source>There is no table &quot;%1&quot;.</source>
        <translation>No existe la tabla &quot;%1&quot;.</translation>
    </message>
    <message>
        <source>The JSON is nested more than %1 deep.</source>
        <translation>El JSON tiene más de %1 niveles de anidación.</translation>
    </message>
    <message>
        <source>The JSON has more than %1 values.</source>
        <translation>El JSON tiene más de %1 valores.</translation>
    </message>
    <message>
        <source>a UUID</source>
        <translation>un UUID</translation>
    </message>
    <message>
        <source>text of at most %1 characters, without NUL</source>
        <translation>un texto de %1 caracteres como máximo, sin NUL</translation>
    </message>
    <message>
        <source>a decimal string with at most %1 decimals</source>
        <translation>una cadena decimal con %1 decimales como máximo</translation>
    </message>
    <message>
        <source>true or false</source>
        <translation>true o false</translation>
    </message>
    <message>
        <source>a UTC time such as 2026-03-14T09:30:00.000Z</source>
        <translation>una hora UTC como 2026-03-14T09:30:00.000Z</translation>
    </message>
    <message>
        <source>an array or an object</source>
        <translation>un array o un objeto</translation>
    </message>
    <message>
        <source>a file&apos;s SHA-256, in lower-case hex</source>
        <translation>el SHA-256 de un archivo, en hexadecimal y en minúsculas</translation>
    </message>
    <message>
        <source>%1.%2 must be %3.</source>
        <translation>%1.%2 debe ser %3.</translation>
    </message>
    <message>
        <source>%1 has no column &quot;%2&quot;.</source>
        <translation>%1 no tiene la columna &quot;%2&quot;.</translation>
    </message>
    <message>
        <source>There is too little free memory to check a password.</source>
        <translation>No hay suficiente memoria libre para comprobar una contraseña.</translation>
    </message>
    <message>
        <source>The stored key is cut short. Use the recovery code.</source>
        <translation>La clave guardada está incompleta. Use el código de recuperación.</translation>
    </message>
    <message>
        <source>That is not this till&apos;s passphrase. Try again, or use the recovery code.</source>
        <translation>Esa no es la frase secreta de esta caja. Inténtelo de nuevo o use el código de recuperación.</translation>
    </message>
    <message>
        <source>A change to a person needs a &quot;staff_id&quot;, texts of at most %1 characters, and Argon2id verifiers.</source>
        <translation>Un cambio en una persona necesita un &quot;staff_id&quot;, textos de %1 caracteres como máximo y verificadores Argon2id.</translation>
    </message>
    <message>
        <source>Only a manager can change the staff.</source>
        <translation>Solo un encargado puede modificar el personal.</translation>
    </message>
    <message>
        <source>A person needs a name.</source>
        <translation>La persona necesita un nombre.</translation>
    </message>
    <message>
        <source>A manager or an owner needs an email address and a password, for the back office.</source>
        <translation>Un encargado o un propietario necesita correo y contraseña para entrar en Administración.</translation>
    </message>
    <message>
        <source>Give both an email address and a password, or neither.</source>
        <translation>Indique el correo y la contraseña, o ninguno de los dos.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not an email address. People sign in with one.</source>
        <translation>«%1» no es una dirección de correo. Hace falta una para iniciar sesión.</translation>
    </message>
    <message>
        <source>A password needs at least %1 characters.</source>
        <translation>La contraseña necesita al menos %1 caracteres.</translation>
    </message>
    <message>
        <source>A password can have at most %1 characters.</source>
        <translation>La contraseña puede tener como máximo %1 caracteres.</translation>
    </message>
    <message>
        <source>A shop can have %L1 people.</source>
        <translation>Un negocio puede tener hasta %L1 personas.</translation>
    </message>
    <message>
        <source>%1 has that email address already.</source>
        <translation>%1 ya tiene esa dirección de correo.</translation>
    </message>
    <message>
        <source>The shop must keep an owner. Make someone else one first.</source>
        <translation>El negocio debe tener siempre un propietario. Nombre antes a otra persona.</translation>
    </message>
    <message>
        <source>Backups cannot be written to %1 (%2). Choose a folder that exists.</source>
        <translation>No se pueden escribir copias de seguridad en %1 (%2). Elija una carpeta que exista.</translation>
    </message>
    <message>
        <source>%1 The backup went to %2 instead.</source>
        <translation>%1 La copia se ha guardado en %2.</translation>
    </message>
    <message>
        <source>the SQLite library in use has no encryption; install SQLCipher</source>
        <translation>la biblioteca SQLite en uso no tiene cifrado; instale SQLCipher</translation>
    </message>
    <message>
        <source>The stored key is not 64 hex digits. Use the recovery code.</source>
        <translation>La clave guardada no consta de 64 dígitos hexadecimales. Use el código de recuperación.</translation>
    </message>
    <message>
        <source>That recovery code has a mistake in it. It is 11 groups of 5 letters and digits.</source>
        <translation>Ese código de recuperación tiene un error. Son 11 grupos de 5 letras y dígitos.</translation>
    </message>
    <message>
        <source>The key file %1 cannot be read (%2). Put it back, or use the recovery code.</source>
        <translation>No se puede leer el archivo de clave %1 (%2). Vuelva a ponerlo en su sitio o use el código de recuperación.</translation>
    </message>
    <message>
        <source>%1 is not a key file: it must hold 64 hex digits.</source>
        <translation>%1 no es un archivo de clave: debe contener 64 dígitos hexadecimales.</translation>
    </message>
    <message>
        <source>The key file %1 cannot be made (%2).</source>
        <translation>No se puede crear el archivo de clave %1 (%2).</translation>
    </message>
    <message>
        <source>The data folder %1 cannot be used (%2).</source>
        <translation>No se puede usar la carpeta de datos %1 (%2).</translation>
    </message>
    <message>
        <source>Another Evertill program is using the data folder %1. Close it, then try again.</source>
        <translation>Otro programa de Evertill está usando la carpeta de datos %1. Ciérrelo e inténtelo de nuevo.</translation>
    </message>
    <message>
        <source>%1 already holds a till&apos;s database.</source>
        <translation>%1 ya contiene la base de datos de una caja.</translation>
    </message>
    <message>
        <source>%1 already holds a till&apos;s database. Restore into an empty folder.</source>
        <translation>%1 ya contiene la base de datos de una caja. Restaure en una carpeta vacía.</translation>
    </message>
    <message>
        <source>That recovery code does not open %1. It must be a backup of the till whose code it is.</source>
        <translation>Ese código de recuperación no abre %1. La copia debe ser de la caja a la que pertenece el código.</translation>
    </message>
    <message>
        <source>The backup %1 is damaged. Try an earlier one.</source>
        <translation>La copia de seguridad %1 está dañada. Pruebe con una anterior.</translation>
    </message>
    <message>
        <source>This till&apos;s data is locked with a passphrase.</source>
        <translation>Los datos de esta caja están protegidos con una frase secreta.</translation>
    </message>
    <message>
        <source>This till&apos;s key is in a key file. Name it with --key-file, or use the recovery code.</source>
        <translation>La clave de esta caja está en un archivo de clave. Indíquelo con --key-file o use el código de recuperación.</translation>
    </message>
    <message>
        <source>%1, which says where this till&apos;s key is kept, is missing or unreadable. Name a key file with --key-file, or use the recovery code.</source>
        <translation>%1, que indica dónde se guarda la clave de esta caja, falta o no se puede leer. Indique un archivo de clave con --key-file o use el código de recuperación.</translation>
    </message>
    <message>
        <source>A passphrase needs at least %1 characters.</source>
        <translation>La frase secreta necesita al menos %1 caracteres.</translation>
    </message>
    <message>
        <source>%1 holds another key and was left as it is. Name a new file.</source>
        <translation>%1 contiene otra clave y se ha dejado como estaba. Indique un archivo nuevo.</translation>
    </message>
    <message>
        <source>The database %1 is missing or empty. Nothing was changed.</source>
        <translation>La base de datos %1 falta o está vacía. No se ha cambiado nada.</translation>
    </message>
    <message>
        <source>The key is right, but the database %1 is damaged. It has been left as it is.</source>
        <translation>La clave es correcta, pero la base de datos %1 está dañada. Se ha dejado como estaba.</translation>
    </message>
    <message>
        <source>%1 already has a row with the id %2.</source>
        <translation>%1 ya tiene una fila con el id %2.</translation>
    </message>
    <message>
        <source>%1 has no row with the id %2.</source>
        <translation>%1 no tiene ninguna fila con el id %2.</translation>
    </message>
    <message>
        <source>The file is empty.</source>
        <translation>El archivo está vacío.</translation>
    </message>
    <message>
        <source>The file is larger than %1 MB. Choose a smaller one.</source>
        <translation>El archivo ocupa más de %1 MB. Elija uno más pequeño.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a table. Use some of %2.</source>
        <translation>&quot;%1&quot; no es una tabla. Use alguna de estas: %2.</translation>
    </message>
    <message>
        <source>The days to keep must be a whole number from 1 to %1.</source>
        <translation>Los días que se conservan deben ser un número entero de 1 a %1.</translation>
    </message>
    <message>
        <source>it did not answer</source>
        <translation>no respondió</translation>
    </message>
    <message>
        <source>The system keychain did not give this till&apos;s key (%1). It may be locked: unlock it and try again, or use the recovery code. Nothing was changed.</source>
        <translation>El llavero del sistema no ha entregado la clave de esta caja (%1). Puede que esté bloqueado: desbloquéelo e inténtelo de nuevo, o use el código de recuperación. No se ha cambiado nada.</translation>
    </message>
    <message>
        <source>no entry</source>
        <translation>no hay entrada</translation>
    </message>
    <message>
        <source>There is no unlocked system keychain to keep this till&apos;s key (%1). Choose a passphrase or a key file instead.</source>
        <translation>No hay un llavero del sistema desbloqueado donde guardar la clave de esta caja (%1). Elija una frase secreta o un archivo de clave.</translation>
    </message>
    <message>
        <source>the key could not be read back</source>
        <translation>no se pudo volver a leer la clave</translation>
    </message>
    <message>
        <source>This data was written by a later release of Evertill. Install that release to open it. Nothing was changed.</source>
        <translation>Estos datos los escribió una versión posterior de Evertill. Instale esa versión para abrirlos. No se ha cambiado nada.</translation>
    </message>
    <message>
        <source>This is too large to send to a server in one piece (over %1 MB). Split it and try again.</source>
        <translation>Es demasiado grande para enviarlo de una vez a un servidor (más de %1 MB). Divídalo e inténtelo de nuevo.</translation>
    </message>
    <message>
        <source>This till&apos;s database was damaged, and has been rebuilt. The damaged file is kept in %1.</source>
        <translation>La base de datos de esta caja estaba dañada y se ha reconstruido. El archivo dañado se conserva en %1.</translation>
    </message>
    <message>
        <source>What could not be read came from the backup %1.</source>
        <translation>Lo que no se pudo leer se ha tomado de la copia de seguridad %1.</translation>
    </message>
    <message>
        <source>The next sync fetches all that the server has.</source>
        <translation>La próxima sincronización descargará todo lo que tiene el servidor.</translation>
    </message>
    <message>
        <source>Work that was neither synced nor backed up may be missing: check the latest sales against their receipts.</source>
        <translation>Puede faltar lo que no estuviera sincronizado ni en una copia de seguridad: coteje las últimas ventas con sus tiques.</translation>
    </message>
    <message>
        <source>The database %1 is damaged, and there is no backup or server to rebuild it from. It has been left as it is. Keep it, and restore a backup into another folder.</source>
        <translation>La base de datos %1 está dañada, y no hay copia de seguridad ni servidor con que reconstruirla. Se ha dejado como estaba. Consérvela y restaure una copia en otra carpeta.</translation>
    </message>
    <message>
        <source>%1 must be on a local disk: its file system cannot keep a write-ahead log.</source>
        <translation>%1 debe estar en un disco local: su sistema de archivos no admite un registro de escritura anticipada (WAL).</translation>
    </message>
    <message>
        <source>%1 could not be written in full. The disk may be full.</source>
        <translation>No se ha podido escribir %1 por completo. Puede que el disco esté lleno.</translation>
    </message>
    <message>
        <source>That key does not open %1. Use this till&apos;s own key or its recovery code. Nothing was changed.</source>
        <translation>Esa clave no abre %1. Use la clave de esta caja o su código de recuperación. No se ha cambiado nada.</translation>
    </message>
    <message>
        <source>The disk is full, so this was not saved. Free some space on the disk that holds %1, then try again.</source>
        <translation>El disco está lleno, así que esto no se ha guardado. Libere espacio en el disco que contiene %1 e inténtelo de nuevo.</translation>
    </message>
    <message>
        <source>The database %1 is damaged. Close Evertill and start it again: it then sets the file aside and rebuilds the till.</source>
        <translation>La base de datos %1 está dañada. Cierre Evertill y vuelva a iniciarlo: apartará el archivo y reconstruirá la caja.</translation>
    </message>
    <message>
        <source>The database %1 could not be used (%2). Check the disk and the folder&apos;s permissions, then try again.</source>
        <translation>No se ha podido usar la base de datos %1 (%2). Revise el disco y los permisos de la carpeta, e inténtelo de nuevo.</translation>
    </message>
    <message>
        <source>Only an owner can manage the tills and the keys.</source>
        <translation>Solo un propietario puede gestionar las cajas y las claves.</translation>
    </message>
    <message>
        <source>An account needs a staff id, and with an email an Argon2id verifier.</source>
        <translation>Una cuenta necesita un id de personal y, si tiene correo, un verificador Argon2id.</translation>
    </message>
    <message>
        <source>A shop needs an owner&apos;s account.</source>
        <translation>Un negocio necesita una cuenta de propietario.</translation>
    </message>
    <message>
        <source>This needs a sign-in with your password in the last %1 minutes.</source>
        <translation>Para esto debe haber iniciado sesión con su contraseña en los últimos %1 minutos.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; must be a whole number from %2.</source>
        <translation>&quot;%1&quot; debe ser un número entero a partir de %2.</translation>
    </message>
    <message>
        <source>There is no route %1.</source>
        <translation>No existe la ruta %1.</translation>
    </message>
    <message>
        <source>This key may only read.</source>
        <translation>Esta clave es de solo lectura.</translation>
    </message>
    <message>
        <source>This token belongs to another tenant.</source>
        <translation>Este token pertenece a otra organización.</translation>
    </message>
    <message>
        <source>The server cannot take requests just now.</source>
        <translation>El servidor no puede atender solicitudes ahora.</translation>
    </message>
    <message>
        <source>A key needs a name of at most %1 characters, such as Web shop.</source>
        <translation>Una clave necesita un nombre de %1 caracteres como máximo, como Tienda web.</translation>
    </message>
    <message>
        <source>A shop can have %1 keys. Revoke one first.</source>
        <translation>Un negocio puede tener hasta %1 claves. Revoque antes una.</translation>
    </message>
    <message>
        <source>This shop has no such key.</source>
        <translation>Este negocio no tiene esa clave.</translation>
    </message>
    <message>
        <source>Send an API key as &quot;Authorization: Bearer &lt;key&gt;&quot;. An owner makes one in the back office.</source>
        <translation>Envíe una clave de API como &quot;Authorization: Bearer &lt;key&gt;&quot;. Un propietario puede crearla en Administración.</translation>
    </message>
    <message>
        <source>An owner has revoked this key.</source>
        <translation>Un propietario ha revocado esta clave.</translation>
    </message>
    <message>
        <source>The till has been revoked.</source>
        <translation>La caja ha sido revocada.</translation>
    </message>
    <message>
        <source>The person who made it is no longer on the staff.</source>
        <translation>Quien lo hizo ya no forma parte del personal.</translation>
    </message>
    <message>
        <source>The staff can only be changed online.</source>
        <translation>El personal solo se puede modificar con conexión.</translation>
    </message>
    <message>
        <source>It adds to a record that it did not make.</source>
        <translation>Añade datos a un registro que no creó.</translation>
    </message>
    <message>
        <source>It was made for a manager who has not signed in on that till with a password.</source>
        <translation>Se hizo en nombre de un encargado que no ha iniciado sesión con contraseña en esa caja.</translation>
    </message>
    <message>
        <source>The role of the person who made it does not allow it.</source>
        <translation>El rol de quien lo hizo no lo permite.</translation>
    </message>
    <message>
        <source>It names someone other than the person who made it.</source>
        <translation>Figura a nombre de alguien distinto de quien lo hizo.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a tenant&apos;s id, which is a UUID.</source>
        <translation>&quot;%1&quot; no es un id de organización, que es un UUID.</translation>
    </message>
    <message>
        <source>There is no tenant %1.</source>
        <translation>No existe la organización %1.</translation>
    </message>
    <message>
        <source>Another row already has the id %1.</source>
        <translation>Otra fila ya tiene el id %1.</translation>
    </message>
    <message>
        <source>It adds to a row of %1 that is stored already.</source>
        <translation>Añade datos a una fila de %1 que ya está guardada.</translation>
    </message>
    <message>
        <source>A sum in %1 would be too large.</source>
        <translation>Una suma en %1 sería demasiado grande.</translation>
    </message>
    <message>
        <source>This shop has no such till.</source>
        <translation>Este negocio no tiene esa caja.</translation>
    </message>
    <message>
        <source>A till&apos;s name can have at most %1 characters.</source>
        <translation>El nombre de una caja puede tener como máximo %1 caracteres.</translation>
    </message>
    <message>
        <source>&quot;access&quot; must be active, revoked or handing_in.</source>
        <translation>&quot;access&quot; debe ser active, revoked o handing_in.</translation>
    </message>
    <message>
        <source>A till cannot revoke itself. Do it from another.</source>
        <translation>Una caja no puede revocarse a sí misma. Hágalo desde otra.</translation>
    </message>
    <message>
        <source>The server does not know this till. If the server has been restored from a backup, enrol the till again with a new code. It has kept everything and goes on selling.</source>
        <translation>El servidor no conoce esta caja. Si se ha restaurado desde una copia de seguridad, registre de nuevo la caja con un código nuevo. La caja lo conserva todo y sigue vendiendo.</translation>
    </message>
    <message>
        <source>An enrolment needs a &quot;device_id&quot; and a long random &quot;secret&quot;.</source>
        <translation>Para registrarse hacen falta un &quot;device_id&quot; y un &quot;secret&quot; largo y aleatorio.</translation>
    </message>
    <message>
        <source>That code belongs to a shop that already has tills, and this till holds a shop of its own. Join from an empty data folder instead.</source>
        <translation>Ese código es de un negocio que ya tiene cajas, y esta caja contiene su propio negocio. Únase desde una carpeta de datos vacía.</translation>
    </message>
    <message>
        <source>&quot;founding&quot; needs a &quot;store_id&quot; and a &quot;store_code&quot;.</source>
        <translation>&quot;founding&quot; necesita un &quot;store_id&quot; y un &quot;store_code&quot;.</translation>
    </message>
    <message>
        <source>The first till to join a server brings the shop with it. Set up a new shop on that till and join from there; other tills then need an invitation.</source>
        <translation>La primera caja que se une a un servidor aporta el negocio. Cree un negocio nuevo en esa caja y únase desde ella; las demás necesitarán una invitación.</translation>
    </message>
    <message>
        <source>That code belongs to another shop than this till&apos;s.</source>
        <translation>Ese código es de un negocio distinto del de esta caja.</translation>
    </message>
    <message>
        <source>That code is for another store. This till needs one for its own, %1.</source>
        <translation>Ese código es para otra tienda. Esta caja necesita uno para la suya, %1.</translation>
    </message>
    <message>
        <source>The server does not know that code. Check it for a typing mistake.</source>
        <translation>El servidor no conoce ese código. Compruebe que esté bien escrito.</translation>
    </message>
    <message>
        <source>That code has been used. Each till needs its own; ask for a new one.</source>
        <translation>Ese código ya se ha usado. Cada caja necesita el suyo; pida uno nuevo.</translation>
    </message>
    <message>
        <source>That code has expired. Ask for a new one.</source>
        <translation>Ese código ha caducado. Pida uno nuevo.</translation>
    </message>
    <message>
        <source>A tenant needs a name of 1 to %1 characters.</source>
        <translation>Una organización necesita un nombre de 1 a %1 caracteres.</translation>
    </message>
    <message>
        <source>Too many copies of this store&apos;s tills have turned up today. This one keeps everything, and tries again.</source>
        <translation>Hoy han aparecido demasiadas copias de las cajas de esta tienda. Esta lo conserva todo y volverá a intentarlo.</translation>
    </message>
    <message>
        <source>The row is now at version %1. Read it again.</source>
        <translation>La fila está ahora en la versión %1. Léala de nuevo.</translation>
    </message>
    <message>
        <source>The row does not exist, or has been deleted.</source>
        <translation>La fila no existe o se ha eliminado.</translation>
    </message>
    <message>
        <source>An id is a UUID, in lower case.</source>
        <translation>Un id es un UUID, en minúsculas.</translation>
    </message>
    <message>
        <source>A key can only read %1.</source>
        <translation>Con una clave, %1 es de solo lectura.</translation>
    </message>
    <message>
        <source>Rows of %1 are never changed.</source>
        <translation>Las filas de %1 nunca se modifican.</translation>
    </message>
    <message>
        <source>The body&apos;s &quot;id&quot; is not the one in the path.</source>
        <translation>El &quot;id&quot; del cuerpo no es el de la ruta.</translation>
    </message>
    <message>
        <source>&quot;store_id&quot; names none of this shop&apos;s stores.</source>
        <translation>&quot;store_id&quot; no corresponde a ninguna tienda de este negocio.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; names no row of %2.</source>
        <translation>&quot;%1&quot; no corresponde a ninguna fila de %2.</translation>
    </message>
    <message>
        <source>%1 already has another row with the id %2.</source>
        <translation>%1 ya tiene otra fila con el id %2.</translation>
    </message>
    <message>
        <source>Another row of %1 has that %2.</source>
        <translation>Otra fila de %1 tiene ese valor de %2.</translation>
    </message>
    <message>
        <source>Only the server writes %1.</source>
        <translation>Solo el servidor escribe en %1.</translation>
    </message>
    <message>
        <source>A device writes %1 only for its own store.</source>
        <translation>Un dispositivo solo escribe en %1 para su propia tienda.</translation>
    </message>
    <message>
        <source>A file needs its &quot;content&quot;, in base64.</source>
        <translation>Un archivo necesita su &quot;content&quot;, en base64.</translation>
    </message>
    <message>
        <source>A file can have at most %1 bytes.</source>
        <translation>Un archivo puede tener como máximo %1 bytes.</translation>
    </message>
    <message>
        <source>&quot;hash&quot; must be a file&apos;s SHA-256, in lower-case hex.</source>
        <translation>&quot;hash&quot; debe ser el SHA-256 de un archivo, en hexadecimal y en minúsculas.</translation>
    </message>
    <message>
        <source>The server does not have that file yet. It comes once the till that added it has synced.</source>
        <translation>El servidor aún no tiene ese archivo. Llegará cuando se sincronice la caja que lo añadió.</translation>
    </message>
    <message>
        <source>There have been too many wrong tries. Try again in %1 min.</source>
        <translation>Demasiados intentos fallidos. Inténtelo de nuevo en %1 min.</translation>
    </message>
    <message>
        <source>The server no longer has changes that this till has read. It may have been restored from a backup. The till has kept everything and goes on selling.</source>
        <translation>El servidor ya no tiene cambios que esta caja había leído. Puede que se haya restaurado desde una copia de seguridad. La caja lo conserva todo y sigue vendiendo.</translation>
    </message>
    <message>
        <source>The log of changes no longer goes back to that cursor. Fetch the tables afresh.</source>
        <translation>El historial de cambios ya no llega hasta ese cursor. Descargue las tablas de nuevo.</translation>
    </message>
    <message>
        <source>&quot;last_settled_id&quot; must be a UUID.</source>
        <translation>&quot;last_settled_id&quot; debe ser un UUID.</translation>
    </message>
    <message>
        <source>The server no longer has work that this till sent. It may have been restored from a backup. The till has kept everything and goes on selling.</source>
        <translation>El servidor ya no tiene datos que esta caja había enviado. Puede que se haya restaurado desde una copia de seguridad. La caja lo conserva todo y sigue vendiendo.</translation>
    </message>
    <message>
        <source>The server has work from this till that the till does not have. It is a copy, or was restored from a backup, and needs a number of its own.</source>
        <translation>El servidor tiene datos de esta caja que ella no tiene. La caja es un duplicado, o se restauró desde una copia de seguridad, y necesita un número propio.</translation>
    </message>
    <message>
        <source>Use https:// to reach this server.</source>
        <translation>Use https:// para acceder a este servidor.</translation>
    </message>
    <message>
        <source>Send the server&apos;s EVERTILL_METRICS_TOKEN as a bearer token.</source>
        <translation>Envíe el EVERTILL_METRICS_TOKEN del servidor como token bearer.</translation>
    </message>
    <message>
        <source>The request took too long to reach the server.</source>
        <translation>La solicitud tardó demasiado en llegar al servidor.</translation>
    </message>
    <message>
        <source>The body is larger than %1 bytes.</source>
        <translation>El cuerpo ocupa más de %1 bytes.</translation>
    </message>
    <message>
        <source>The certificate and the key cannot be used (%1). They must be PEM files that belong together, with no passphrase.</source>
        <translation>No se pueden usar el certificado y la clave (%1). Deben ser archivos PEM que se correspondan, sin frase secreta.</translation>
    </message>
    <message>
        <source>Cannot listen on %1, port %2 (%3). Choose another address with --listen.</source>
        <translation>No se puede escuchar en %1, puerto %2 (%3). Elija otra dirección con --listen.</translation>
    </message>
    <message>
        <source>A push needs &quot;entries&quot;: an array of at most %1.</source>
        <translation>Un envío necesita &quot;entries&quot;: un array de %1 como máximo.</translation>
    </message>
    <message>
        <source>Every entry needs a UUID as its &quot;outbox_id&quot;.</source>
        <translation>Cada operación necesita un UUID como &quot;outbox_id&quot;.</translation>
    </message>
    <message>
        <source>This till runs a later release than the server. Update the server; the till keeps everything until then.</source>
        <translation>Esta caja usa una versión posterior a la del servidor. Actualice el servidor; hasta entonces, la caja lo conserva todo.</translation>
    </message>
    <message>
        <source>The push that this one follows has not arrived.</source>
        <translation>No ha llegado el envío anterior a este.</translation>
    </message>
    <message>
        <source>Other rows have the ids of some new ones.</source>
        <translation>Otras filas tienen los id de algunas de las nuevas.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; must be a UUID.</source>
        <translation>&quot;%1&quot; debe ser un UUID.</translation>
    </message>
    <message>
        <source>The database&apos;s encoding must be UTF8, to hold any product&apos;s name.</source>
        <translation>La codificación de la base de datos debe ser UTF8, para admitir cualquier nombre de producto.</translation>
    </message>
    <message>
        <source>The database&apos;s account bypasses row-level security. Use an ordinary account, or one that may create roles.</source>
        <translation>La cuenta de la base de datos se salta la seguridad a nivel de fila. Use una cuenta normal, o una que pueda crear roles.</translation>
    </message>
    <message>
        <source>The folder %1 cannot be used (%2).</source>
        <translation>No se puede usar la carpeta %1 (%2).</translation>
    </message>
    <message>
        <source>PostgreSQL could not make its files:
%1</source>
        <translation>PostgreSQL no pudo crear sus archivos:
%1</translation>
    </message>
    <message>
        <source>PostgreSQL did not start:
%1</source>
        <translation>PostgreSQL no se inició:
%1</translation>
    </message>
    <message>
        <source>PostgreSQL could not be started (%1).</source>
        <translation>No se pudo iniciar PostgreSQL (%1).</translation>
    </message>
    <message>
        <source>It left no log.</source>
        <translation>No dejó ningún registro.</translation>
    </message>
    <message>
        <source>There is no table &quot;%1&quot;. Use one of %2.</source>
        <translation>No existe la tabla &quot;%1&quot;. Use una de estas: %2.</translation>
    </message>
    <message>
        <source>&quot;page&quot; must be the &quot;next&quot; of the last reply, with the same &quot;tables&quot;.</source>
        <translation>&quot;page&quot; debe ser el &quot;next&quot; de la última respuesta, con las mismas &quot;tables&quot;.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; must be a list of at most %2, each well formed.</source>
        <translation>&quot;%1&quot; debe ser una lista de %2 elementos como máximo, todos bien formados.</translation>
    </message>
    <message>
        <source>Only the facts that devices make can be given back.</source>
        <translation>Solo se pueden devolver los hechos que generan los dispositivos.</translation>
    </message>
    <message>
        <source>A device gives back %1 only for its own store.</source>
        <translation>Un dispositivo solo devuelve %1 de su propia tienda.</translation>
    </message>
    <message>
        <source>A fact is given back first, and then its own parts.</source>
        <translation>Primero se devuelve un hecho y después sus propias partes.</translation>
    </message>
    <message>
        <source>An offer needs &quot;facts&quot;: an array of at most %1.</source>
        <translation>Una oferta necesita &quot;facts&quot;: un array de %1 como máximo.</translation>
    </message>
    <message>
        <source>Only a manager can see reports.</source>
        <translation>Solo un encargado puede ver informes.</translation>
    </message>
    <message>
        <source>The server has no report &quot;%1&quot;.</source>
        <translation>El servidor no tiene el informe &quot;%1&quot;.</translation>
    </message>
    <message>
        <source>That report takes another number of &quot;values&quot;.</source>
        <translation>Ese informe lleva otro número de &quot;values&quot;.</translation>
    </message>
    <message>
        <source>The report has more than %L1 rows. Choose fewer days.</source>
        <translation>El informe tiene más de %L1 filas. Elija menos días.</translation>
    </message>
    <message>
        <source>The body unpacks to more than %1 bytes.</source>
        <translation>El cuerpo descomprimido ocupa más de %1 bytes.</translation>
    </message>
    <message>
        <source>The body is not packed as its Content-Encoding says.</source>
        <translation>El cuerpo no está comprimido como indica su Content-Encoding.</translation>
    </message>
    <message>
        <source>The Content-Encoding must be gzip or deflate, or left out.</source>
        <translation>Content-Encoding debe ser gzip o deflate, u omitirse.</translation>
    </message>
    <message>
        <source>The body must be a JSON object.</source>
        <translation>El cuerpo debe ser un objeto JSON.</translation>
    </message>
    <message>
        <source>%1 could not be started (%2).</source>
        <translation>No se pudo iniciar %1 (%2).</translation>
    </message>
    <message>
        <source>This database was written by a later release of Evertill. Install that release to use it. Nothing was changed.</source>
        <translation>Esta base de datos la escribió una versión posterior de Evertill. Instale esa versión para usarla. No se ha cambiado nada.</translation>
    </message>
    <message>
        <source>The shop&apos;s first till is still sending its history. Try again once it has synced.</source>
        <translation>La primera caja del negocio aún está enviando su historial. Inténtelo de nuevo cuando se haya sincronizado.</translation>
    </message>
    <message>
        <source>That tenant has no owner with the email %1.</source>
        <translation>Esa organización no tiene ningún propietario con el correo %1.</translation>
    </message>
    <message>
        <source>The server has no table &quot;%1&quot;. If the till runs a later release, update the server.</source>
        <translation>El servidor no tiene la tabla &quot;%1&quot;. Si la caja usa una versión posterior, actualice el servidor.</translation>
    </message>
    <message>
        <source>An acknowledgement needs a &quot;cursor&quot;.</source>
        <translation>Una confirmación necesita un &quot;cursor&quot;.</translation>
    </message>
    <message>
        <source>A table is read as of a &quot;cursor&quot;.</source>
        <translation>Una tabla se lee tal como estaba en un &quot;cursor&quot;.</translation>
    </message>
    <message>
        <source>&quot;since&quot; must be a date such as 2026-03-14.</source>
        <translation>&quot;since&quot; debe ser una fecha como 2026-03-14.</translation>
    </message>
    <message>
        <source>A tally needs one of a store&apos;s tables, and a decimal column of it to &quot;add&quot;.</source>
        <translation>Un cuadre necesita una de las tablas de una tienda y, en &quot;add&quot;, una de sus columnas decimales.</translation>
    </message>
    <message>
        <source>&quot;match&quot; has no fit value for a column &quot;%1&quot;.</source>
        <translation>&quot;match&quot; no tiene un valor adecuado para la columna &quot;%1&quot;.</translation>
    </message>
    <message>
        <source>A tally covers at most %1 rows.</source>
        <translation>Un cuadre abarca como máximo %1 filas.</translation>
    </message>
    <message>
        <source>%1 has been added with another %2, which cannot change. Choose another name.</source>
        <translation>%1 ya se añadió con otro valor de %2, que no puede cambiar. Elija otro nombre.</translation>
    </message>
    <message>
        <source>Another tenant has %1.%2 with another type. Choose another name.</source>
        <translation>Otra organización tiene %1.%2 con otro tipo. Elija otro nombre.</translation>
    </message>
    <message>
        <source>OpenSSL could not make the server&apos;s certificate.</source>
        <translation>OpenSSL no pudo crear el certificado del servidor.</translation>
    </message>
    <message>
        <source>%1 on %2</source>
        <comment>a person, at a till</comment>
        <translation>%1 en %2</translation>
    </message>
    <message>
        <source>small letters</source>
        <extracomment>Not shown. Keep it, unless your language writes its nouns with capitals: then put &quot;capitals&quot;.</extracomment>
        <translation>small letters</translation>
    </message>
    <message>
        <source>Check this computer&apos;s clock: these sales will be dated %1.</source>
        <translation>Compruebe el reloj de este ordenador: estas ventas llevarán la fecha %1.</translation>
    </message>
    <message>
        <source>What this basket shows as paid belongs to a sale that has been made already.</source>
        <translation>Lo que esta cesta muestra como pagado pertenece a una venta ya hecha.</translation>
    </message>
    <message>
        <source>The line is longer than %1 MB. Put each basket on a line of its own.</source>
        <translation>La línea ocupa más de %1 MB. Ponga cada cesta en su propia línea.</translation>
    </message>
    <message>
        <source>Enrol with a server, sync, and sign --user in.
An empty folder becomes a new till; a shop from &quot;init&quot; becomes the first till of an empty tenant. A till that a restored server has forgotten, or whose server has moved, joins again with all its data. A move takes an owner, or this till&apos;s recovery code in EVERTILL_RECOVERY_CODE.</source>
        <translation>Registra la caja en un servidor, sincroniza e inicia la sesión de --user.
Una carpeta vacía se convierte en una caja nueva; un negocio creado con &quot;init&quot; pasa a ser la primera caja de una organización vacía. Una caja que un servidor restaurado ha olvidado, o cuyo servidor se ha movido, se une de nuevo con todos sus datos. Para moverla hace falta un propietario, o el código de recuperación de esta caja en EVERTILL_RECOVERY_CODE.</translation>
    </message>
    <message>
        <source>This computer&apos;s clock is %1 the server&apos;s. Set whichever is wrong: sales take their date from this one.</source>
        <translation>El reloj de este equipo lleva %1 respecto al del servidor. Ajuste el que esté mal: las ventas toman su fecha de este.</translation>
    </message>
    <message>
        <source>Tenants: %1</source>
        <translation>Organizaciones: %1</translation>
    </message>
    <message>
        <source>Stores: %L1. Tills: %L2. Products: %L3. Customers: %L4. Sales: %L5.</source>
        <translation>Tiendas: %L1. Cajas: %L2. Productos: %L3. Clientes: %L4. Ventas: %L5.</translation>
    </message>
    <message>
        <source>--keep takes a whole number from 1.</source>
        <translation>--keep espera un número entero a partir de 1.</translation>
    </message>
    <message>
        <source>No backup was made.</source>
        <translation>No se ha hecho ninguna copia de seguridad.</translation>
    </message>
    <message>
        <source>Saved to %1, but no older backup was removed.</source>
        <translation>Guardado en %1, pero no se ha eliminado ninguna copia anterior.</translation>
    </message>
    <message>
        <source>Saved to %1, and checked against the database. It is not encrypted: keep it safe.</source>
        <translation>Guardado en %1 y comprobado con la base de datos. No está cifrado: guárdelo en un lugar seguro.</translation>
    </message>
    <message>
        <source>Removed the older backup %1.</source>
        <translation>Se ha eliminado la copia anterior %1.</translation>
    </message>
    <message>
        <source>The backup has no tenants, and would only empty the database. Choose another backup. Nothing was changed.</source>
        <translation>La copia no tiene organizaciones y solo vaciaría la base de datos. Elija otra. No se ha cambiado nada.</translation>
    </message>
    <message>
        <source>Nothing was changed.</source>
        <translation>No se ha cambiado nada.</translation>
    </message>
    <message>
        <source>The backup was made at %1, and holds:</source>
        <translation>La copia se hizo el %1 y contiene:</translation>
    </message>
    <message>
        <source>It replaces what the database holds now:</source>
        <translation>Sustituye lo que la base de datos contiene ahora:</translation>
    </message>
    <message>
        <source>It replaces nothing, since there is no Evertill server there yet.</source>
        <translation>No sustituye nada, porque allí aún no hay un servidor Evertill.</translation>
    </message>
    <message>
        <source>These tenants are not in the backup: %1</source>
        <translation>Estas organizaciones no están en la copia: %1</translation>
    </message>
    <message>
        <source>The whole backup can be read. Nothing was changed.</source>
        <translation>Toda la copia se puede leer. No se ha cambiado nada.</translation>
    </message>
    <message>
        <source>Save the whole database to a file, and check that it holds every row.</source>
        <translation>Guarda toda la base de datos en un archivo y comprueba que contiene todas las filas.</translation>
    </message>
    <message>
        <source>FILE is a folder: add a dated backup to it, and keep the last N.</source>
        <translation>FILE es una carpeta: añade una copia con fecha y conserva las últimas N.</translation>
    </message>
    <message>
        <source>Only say what the file holds, and what it would replace.</source>
        <translation>Solo indica qué contiene el archivo y qué sustituiría.</translation>
    </message>
    <message>
        <source>This database has no tenants, so no till knows its certificate. Give the same --data or --database as to &quot;serve&quot;.</source>
        <translation>Esta base de datos no tiene organizaciones, así que ninguna caja conoce su certificado. Indique el mismo --data o --database que a &quot;serve&quot;.</translation>
    </message>
    <message>
        <source>The server has a new key and certificate, and tills move to them as they sync. Make a backup now: earlier ones have only the old key.</source>
        <translation>El servidor tiene una clave y un certificado nuevos, y las cajas los adoptan al sincronizar. Haga ahora una copia de seguridad: las anteriores solo tienen la clave antigua.</translation>
    </message>
    <message>
        <source>Replace the server&apos;s own key and certificate.
Tills follow by themselves, but for those of release 0.1.0: upgrade them first.</source>
        <translation>Sustituye la clave y el certificado propios del servidor.
Las cajas lo siguen por sí solas, salvo las de la versión 0.1.0: actualícelas antes.</translation>
    </message>
    <message>
        <source>That database holds no Evertill server. Give the --database that &quot;serve&quot; has.</source>
        <translation>Esa base de datos no contiene un servidor Evertill. Indique el mismo --database que a &quot;serve&quot;.</translation>
    </message>
    <message>
        <source>%1 holds no Evertill server. Give the --data or --database that &quot;serve&quot; has.</source>
        <translation>%1 no contiene un servidor Evertill. Indique el mismo --data o --database que a &quot;serve&quot;.</translation>
    </message>
    <message>
        <source>The file has more than %L1 rows. Split it before row %2, and import each part.</source>
        <translation>El archivo tiene más de %L1 filas. Divídalo antes de la fila %2 e importe cada parte.</translation>
    </message>
    <message>
        <source>Row %1 has more than %L2 cells. Remove the columns that are not needed.</source>
        <translation>La fila %1 tiene más de %L2 celdas. Quite las columnas que no hagan falta.</translation>
    </message>
    <message>
        <source>A cell in row %1 holds more than %2 MB. Shorten it, or close the quote (&quot;) that opens there.</source>
        <translation>Una celda de la fila %1 ocupa más de %2 MB. Acórtela, o cierre las comillas (&quot;) que se abren allí.</translation>
    </message>
    <message>
        <source>None of the first %L1 rows could be read, so the import was stopped. Check what each column was taken for.</source>
        <translation>No se ha podido leer ninguna de las primeras %L1 filas, así que se ha detenido la importación. Compruebe cómo se ha interpretado cada columna.</translation>
    </message>
    <message>
        <source>There can be at most %L1 barcodes in a row, in %L2 characters.</source>
        <translation>Una fila puede tener como máximo %L1 códigos de barras, en %L2 caracteres.</translation>
    </message>
    <message>
        <source>There can be at most %L1 barcodes in a file. Import the rest as another.</source>
        <translation>Un archivo puede tener como máximo %L1 códigos de barras. Importe el resto en otro.</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation>%1 a %2</translation>
    </message>
    <message>
        <source>These sales could not be read. Ring again those that the next sync does not bring back: %1.</source>
        <translation>Estas ventas no se han podido leer. Vuelva a registrar las que la próxima sincronización no recupere: %1.</translation>
    </message>
    <message>
        <source>These sales could not be read, and must be rung again: %1.</source>
        <translation>Estas ventas no se han podido leer y hay que registrarlas de nuevo: %1.</translation>
    </message>
    <message>
        <source>Passwords may have been lost. An owner can set a new one on the sign-in screen, with this till&apos;s recovery code.</source>
        <translation>Puede que se hayan perdido contraseñas. Un propietario puede poner una nueva en la pantalla de inicio de sesión, con el código de recuperación de esta caja.</translation>
    </message>
    <message>
        <source>The clocks of till %1 and the server differ</source>
        <translation>Los relojes de la caja %1 y del servidor difieren</translation>
    </message>
    <message>
        <source>The till&apos;s was %1 the server&apos;s: it said %2, and the server&apos;s said %3. Set whichever is wrong. The sales stand, with the dates that the till gave them.</source>
        <translation>El de la caja llevaba %1 respecto al del servidor: marcaba %2, y el del servidor %3. Ajuste el que esté mal. Las ventas se mantienen, con las fechas que les puso la caja.</translation>
    </message>
    <message>
        <source>That is the recovery code of another till.</source>
        <translation>Ese es el código de recuperación de otra caja.</translation>
    </message>
    <message>
        <source>%1 Only an owner who has signed in here, or this till&apos;s recovery code, can move the till to another address or certificate.</source>
        <translation>%1 Solo un propietario que haya iniciado sesión aquí, o el código de recuperación de esta caja, puede pasarla a otra dirección u otro certificado.</translation>
    </message>
    <message>
        <source>%1 has not signed in on this till with a password.</source>
        <translation>%1 no ha iniciado sesión en esta caja con contraseña.</translation>
    </message>
    <message>
        <source>%1 is not an owner.</source>
        <translation>%1 no es propietario.</translation>
    </message>
    <message>
        <source>A figure in this report is too large to show. Look for a mistyped cost, price or stock level, or choose other days.</source>
        <translation>Una cifra de este informe es demasiado grande para mostrarla. Busque un coste, precio o nivel de existencias mal escrito, o elija otros días.</translation>
    </message>
    <message>
        <source>This till cannot count wrong tries, so it checks no PIN or password by itself. %1</source>
        <translation>Esta caja no puede contar los intentos fallidos, así que no comprueba por sí misma ningún PIN ni contraseña. %1</translation>
    </message>
    <message>
        <source>The certificate of %1 is not the one that this till knows. Nothing was sent. If the server was replaced, get a new code and choose &quot;The server has moved&quot;, or run evertill-cli join. If not, something else is answering at its address.</source>
        <translation>El certificado de %1 no es el que esta caja conoce. No se ha enviado nada. Si se ha sustituido el servidor, obtenga un código nuevo y elija &quot;El servidor se ha movido&quot;, o ejecute evertill-cli join. Si no, otra cosa está respondiendo en su dirección.</translation>
    </message>
    <message>
        <source>The next sync offers those to the server.</source>
        <translation>La próxima sincronización se los ofrece al servidor.</translation>
    </message>
    <message>
        <source>Mending has the next sync offer those to the server.</source>
        <translation>Al reparar, la próxima sincronización se los ofrece al servidor.</translation>
    </message>
    <message>
        <source>the wallet was not opened</source>
        <translation>no se ha abierto la cartera</translation>
    </message>
    <message>
        <source>KWallet is not running</source>
        <translation>KWallet no está en ejecución</translation>
    </message>
    <message>
        <source>%1 is one of a till&apos;s own files, and was left as it is. Choose another name.</source>
        <translation>%1 es uno de los archivos propios de una caja, y se ha dejado como estaba. Elija otro nombre.</translation>
    </message>
    <message>
        <source>%1 holds a key, and was left as it is. Choose another name.</source>
        <translation>%1 contiene una clave, y se ha dejado como estaba. Elija otro nombre.</translation>
    </message>
    <message>
        <source>PostgreSQL&apos;s pg_dump, pg_restore and psql are needed. Install them.</source>
        <translation>Hacen falta pg_dump, pg_restore y psql de PostgreSQL. Instálelos.</translation>
    </message>
    <message>
        <source>%1 is not a backup of an Evertill server.</source>
        <translation>%1 no es una copia de seguridad de un servidor Evertill.</translation>
    </message>
    <message>
        <source>%1 is damaged, or needs the pg_restore of a newer PostgreSQL than is installed here (%2).</source>
        <translation>%1 está dañado, o necesita el pg_restore de un PostgreSQL más reciente que el instalado aquí (%2).</translation>
    </message>
    <message>
        <source>%1 is damaged (%2).</source>
        <translation>%1 está dañado (%2).</translation>
    </message>
    <message>
        <source>The store %1 has been opened again since this till joined it. Update Evertill on this till, and try again.</source>
        <translation>La tienda %1 se ha vuelto a abrir desde que esta caja se unió a ella. Actualice Evertill en esta caja e inténtelo de nuevo.</translation>
    </message>
    <message>
        <source>Interrupted before it had finished.</source>
        <translation>Interrumpido antes de terminar.</translation>
    </message>
    <message>
        <source>%1 is not a file that may be replaced. Choose another name.</source>
        <translation>%1 no es un archivo que se pueda sustituir. Elija otro nombre.</translation>
    </message>
    <message>
        <source>%1 ended before its work was done.</source>
        <translation>%1 terminó antes de acabar su trabajo.</translation>
    </message>
    <message>
        <source>%1 was ended by something else.</source>
        <translation>Algo externo ha terminado %1.</translation>
    </message>
    <message>
        <source>The database runs on PostgreSQL %1, and no pg_dump of that version or a newer one was found. Install one, or put its folder on the PATH.</source>
        <translation>La base de datos usa PostgreSQL %1, y no se ha encontrado un pg_dump de esa versión ni de otra más reciente. Instale uno, o añada su carpeta al PATH.</translation>
    </message>
    <message>
        <source>%1 holds tenants that this database lacks: %2.</source>
        <translation>%1 contiene organizaciones que faltan en esta base de datos: %2.</translation>
    </message>
    <message>
        <source>%1 Check --data or --database. If that is right, move the file away or choose another name.</source>
        <translation>%1 Compruebe --data o --database. Si es correcto, mueva el archivo o elija otro nombre.</translation>
    </message>
    <message>
        <source>pg_dump saved %L1 of the %L2 rows of the table %3. Use an account that sees every tenant: one with no evertill.tenant among its settings.</source>
        <translation>pg_dump ha guardado %L1 de las %L2 filas de la tabla %3. Use una cuenta que vea todas las organizaciones: una sin evertill.tenant entre sus ajustes.</translation>
    </message>
    <message>
        <source>%1 is not a folder that can be read. With --keep, name one that exists.</source>
        <translation>%1 no es una carpeta que se pueda leer. Con --keep, indique una que exista.</translation>
    </message>
    <message>
        <source>%1 That file stays until you remove it.</source>
        <translation>%1 Ese archivo se queda hasta que lo elimine.</translation>
    </message>
    <message>
        <source>%1 cannot be removed (%2).</source>
        <translation>%1 no se puede eliminar (%2).</translation>
    </message>
    <message>
        <source>%2 and %L1 more</source>
        <translation>%2 y %L1 más</translation>
    </message>
    <message>
        <source>none</source>
        <translation>ninguna</translation>
    </message>
    <message>
        <source>Row-level security hides rows of the table %1 from this account. Use the account that made the tables, or a superuser.</source>
        <translation>La seguridad por filas oculta a esta cuenta filas de la tabla %1. Use la cuenta que creó las tablas, o un superusuario.</translation>
    </message>
    <message>
        <source>Another program, such as a backup, has been using the tables for a minute. Try again when it has finished.</source>
        <translation>Otro programa, como una copia de seguridad, lleva un minuto usando las tablas. Inténtelo de nuevo cuando termine.</translation>
    </message>
    <message>
        <source>%1 was made by a later release of Evertill. Install that release to use it.</source>
        <translation>%1 se hizo con una versión posterior de Evertill. Instale esa versión para usarlo.</translation>
    </message>
    <message>
        <source>The backup may or may not have been loaded. Restore it again.</source>
        <translation>No se sabe si la copia se ha cargado. Restáurela de nuevo.</translation>
    </message>
    <message>
        <source>The backup was loaded, but is not ready to be served. Restore it again.</source>
        <translation>La copia se ha cargado, pero no está lista para usarse. Restáurela de nuevo.</translation>
    </message>
    <message>
        <source>The database has no certificate. Restart the server to make one.</source>
        <translation>La base de datos no tiene certificado. Reinicie el servidor para crear uno.</translation>
    </message>
    <message>
        <source>The database is read-only.</source>
        <translation>La base de datos es de solo lectura.</translation>
    </message>
    <message>
        <source>cashier, manager, owner or bookkeeper.</source>
        <translation>cashier, manager, owner o bookkeeper.</translation>
    </message>
    <message>
        <source>The only stores that they work in, such as MAIN,NORTH; or all.</source>
        <translation>Las únicas tiendas en que trabaja, como MAIN,NORTH; o all.</translation>
    </message>
    <message>
        <source>List what cashiers and managers may do without an approval.</source>
        <translation>Listar lo que cajeros y encargados pueden hacer sin aprobación.</translation>
    </message>
    <message>
        <source>Set how far a cashier or a manager may go alone.
The allowance is allowed, approval, or a limit such as 20.00 or 10%. The deeds are %1.</source>
        <translation>Fijar hasta dónde puede llegar solo un cajero o un encargado.
Vale allowed, approval o un límite como 20.00 o 10%. Las acciones son %1.</translation>
    </message>
    <message>
        <source>Have rejected entries sent again.</source>
        <translation>Volver a enviar las entradas rechazadas.</translation>
    </message>
    <message>
        <source>Dismiss notices. A rejected entry is undone, unless it holds money.</source>
        <translation>Descartar avisos. Una entrada rechazada se deshace, salvo que contenga dinero.</translation>
    </message>
    <message>
        <source>Changes that the server has rejected: %1. See &quot;notices&quot;.</source>
        <translation>Cambios que el servidor ha rechazado: %1. Véase &quot;notices&quot;.</translation>
    </message>
    <message>
        <source>State:      %1
Server:     %2
Last sync:  %3
Waiting:    %4
Rejected:   %5
Conflicts:  %6</source>
        <translation>Estado:      %1
Servidor:    %2
Última sinc.: %3
En espera:   %4
Rechazados:  %5
Conflictos:  %6</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a deed. Use one of %2.</source>
        <translation>«%1» no es una acción. Use una de %2.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; will not do for %2. Use allowed, approval, an amount such as 5.00, or a percentage such as 10%.</source>
        <translation>«%1» no vale para %2. Use allowed, approval, un importe como 5.00 o un porcentaje como 10%.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; will not do for %2. Use allowed, approval, or an amount such as 20.00.</source>
        <translation>«%1» no vale para %2. Use allowed, approval o un importe como 20.00.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; will not do for %2. Use allowed or approval.</source>
        <translation>«%1» no vale para %2. Use allowed o approval.</translation>
    </message>
    <message>
        <source>Only a manager&apos;s PIN can change a product. Set that for the role manager.</source>
        <translation>Solo el PIN de un encargado puede cambiar un producto. Fíjelo para el rol manager.</translation>
    </message>
    <message>
        <source>Permissions are set for the roles cashier and manager. An owner may do everything, and a bookkeeper only reads.</source>
        <translation>Los permisos se fijan para los roles cashier y manager. Un propietario puede hacerlo todo, y un contable solo lee.</translation>
    </message>
    <message>
        <source>%1 cannot be discounted.</source>
        <translation>%1 no admite descuento.</translation>
    </message>
    <message>
        <source>permissions</source>
        <translation>permisos</translation>
    </message>
    <message>
        <source>receipts that keep their details</source>
        <translation>recibos que conservan sus datos</translation>
    </message>
    <message>
        <source>Sold in parts</source>
        <translation>Se vende por partes</translation>
    </message>
    <message>
        <source>%1 must sign in on this till with a password once, before a PIN is enough for this.</source>
        <translation>%1 debe entrar una vez con contraseña en esta caja antes de que baste un PIN para esto.</translation>
    </message>
    <message>
        <source>Permissions</source>
        <translation>Permisos</translation>
    </message>
    <message>
        <source>Broken-off payment taken as unpaid</source>
        <translation>Pago interrumpido dado por no pagado</translation>
    </message>
    <message>
        <source>Product changed on a PIN</source>
        <translation>Producto cambiado con un PIN</translation>
    </message>
    <message>
        <source>%1 of %2, which is sold by the piece.</source>
        <translation>%1 de %2, que se vende por piezas.</translation>
    </message>
    <message>
        <source>Part of a piece</source>
        <translation>Parte de una pieza</translation>
    </message>
    <message>
        <source>You can see the reports of your own stores only. Choose one of those.</source>
        <translation>Solo puede ver los informes de sus propias tiendas. Elija una de ellas.</translation>
    </message>
    <message>
        <source>%1 × %2, which is sold by the piece</source>
        <translation>%1 × %2, que se vende por piezas</translation>
    </message>
    <message>
        <source>Pay out %1 for %2</source>
        <translation>Pagar %1 por %2</translation>
    </message>
    <message>
        <source>A payment is under way. Finish it, or press Back to change the basket.</source>
        <translation>Hay un pago en curso. Termínelo, o pulse Atrás para cambiar la cesta.</translation>
    </message>
    <message>
        <source>A return needs an empty basket. Finish this one, or park it.</source>
        <translation>Una devolución necesita una cesta vacía. Termine esta, o apárquela.</translation>
    </message>
    <message>
        <source>The basket already holds a return. Finish that one, or park it.</source>
        <translation>La cesta ya contiene una devolución. Termínela, o apárquela.</translation>
    </message>
    <message>
        <source>A change from another till has reached this basket. Check the total, and press Pay again.</source>
        <translation>Un cambio de otra caja afecta a esta cesta. Compruebe el total y vuelva a pulsar Cobrar.</translation>
    </message>
    <message>
        <source>Press Pay first.</source>
        <translation>Pulse antes Cobrar.</translation>
    </message>
    <message>
        <source>That is %1 short of the %2 due. To take it as a part, press Split.</source>
        <translation>Faltan %1 para los %2 pendientes. Para tomarlo como una parte, pulse Dividir.</translation>
    </message>
    <message>
        <source>Cash comes in steps of %1.</source>
        <translation>El efectivo va en pasos de %1.</translation>
    </message>
    <message>
        <source>A part must be more than nothing.</source>
        <translation>Una parte debe ser mayor que cero.</translation>
    </message>
    <message>
        <source>The refund was not made. %1</source>
        <translation>No se hizo el reembolso. %1</translation>
    </message>
    <message>
        <source>The sale was not made. %1</source>
        <translation>No se hizo la venta. %1</translation>
    </message>
    <message>
        <source>The amount must be more than nothing, and at most the %1 due.</source>
        <translation>El importe debe ser mayor que cero y no superar los %1 pendientes.</translation>
    </message>
    <message>
        <source>Of the total, not turnover</source>
        <translation>Del total, fuera de ventas</translation>
    </message>
    <message>
        <source>Price changes</source>
        <translation>Cambios de precio</translation>
    </message>
    <message>
        <source>Amount</source>
        <translation>Importe</translation>
    </message>
    <message>
        <source>By %1</source>
        <translation>Por %1</translation>
    </message>
    <message>
        <source>Signature</source>
        <translation>Firma</translation>
    </message>
    <message>
        <source>approve part of something that is sold by the piece</source>
        <translation>aprobar parte de algo que se vende por piezas</translation>
    </message>
    <message>
        <source>approve a void</source>
        <translation>aprobar una anulación</translation>
    </message>
    <message>
        <source>approve cash paid out</source>
        <translation>aprobar una salida de efectivo</translation>
    </message>
    <message>
        <source>approve cash paid in</source>
        <translation>aprobar una entrada de efectivo</translation>
    </message>
    <message>
        <source>approve opening the drawer with no sale</source>
        <translation>aprobar la apertura del cajón sin venta</translation>
    </message>
    <message>
        <source>change the permissions</source>
        <translation>cambiar los permisos</translation>
    </message>
    <message>
        <source>Give a discount</source>
        <translation>Hacer un descuento</translation>
    </message>
    <message>
        <source>Sell at another price</source>
        <translation>Vender a otro precio</translation>
    </message>
    <message>
        <source>Sell part of a piece</source>
        <translation>Vender parte de una pieza</translation>
    </message>
    <message>
        <source>Refund a receipt</source>
        <translation>Reembolsar un recibo</translation>
    </message>
    <message>
        <source>Take goods back with no receipt</source>
        <translation>Aceptar devoluciones sin recibo</translation>
    </message>
    <message>
        <source>Void an item or a payment</source>
        <translation>Anular un artículo o un pago</translation>
    </message>
    <message>
        <source>Pay cash out</source>
        <translation>Sacar efectivo</translation>
    </message>
    <message>
        <source>Pay cash in</source>
        <translation>Meter efectivo</translation>
    </message>
    <message>
        <source>Open the drawer with no sale</source>
        <translation>Abrir el cajón sin venta</translation>
    </message>
    <message>
        <source>Change a price or add a product at the counter, with no password</source>
        <translation>Cambiar un precio o añadir un producto en la caja, sin contraseña</translation>
    </message>
    <message>
        <source>only in %1</source>
        <translation>solo en %1</translation>
    </message>
    <message>
        <source>You have no access to this store. Ask the shop&apos;s owner.</source>
        <translation>No tiene acceso a esta tienda. Consulte al propietario.</translation>
    </message>
    <message>
        <source>A bookkeeper can look, and cannot sell or change anything.</source>
        <translation>Un contable puede mirar, pero no vender ni cambiar nada.</translation>
    </message>
    <message>
        <source>Bookkeeper</source>
        <translation>Contable</translation>
    </message>
    <message>
        <source>Too old for %1</source>
        <translation>Demasiado antigua para %1</translation>
    </message>
    <message>
        <source>Only an owner can make or change a manager or an owner, or a bookkeeper.</source>
        <translation>Solo un propietario puede crear o cambiar a un encargado, un propietario o un contable.</translation>
    </message>
    <message>
        <source>That person works in stores that are not yours. Ask an owner.</source>
        <translation>Esa persona trabaja en tiendas que no son las suyas. Consulte a un propietario.</translation>
    </message>
    <message>
        <source>The role must be cashier, manager or owner, or bookkeeper.</source>
        <translation>El rol debe ser cashier, manager, owner o bookkeeper.</translation>
    </message>
    <message>
        <source>An owner has every store, and cannot be limited to some.</source>
        <translation>Un propietario tiene todas las tiendas y no puede limitarse a algunas.</translation>
    </message>
    <message>
        <source>A bookkeeper needs an email address and a password.</source>
        <translation>Un contable necesita una dirección de correo y una contraseña.</translation>
    </message>
    <message>
        <source>A &quot;release&quot;, and each of at most %1 &quot;abilities&quot;, is one short word.</source>
        <translation>&quot;release&quot;, y cada una de las &quot;abilities&quot; (%1 como máximo), es una palabra corta.</translation>
    </message>
    <message>
        <source>Till %1 found that the server had been restored from a backup, or had switched to a standby. Each till sends what is missing by itself, so let them all sync.
An owner should review the staff, the tills and the API keys: whatever was added, changed or revoked there since the backup has been undone. Edits made through the API since then must be made again.</source>
        <translation>La caja %1 ha detectado que el servidor se restauró de una copia o pasó a uno de reserva. Cada caja envía por sí sola lo que falta, así que deje que todas se sincronicen.
Un propietario debe revisar el personal, las cajas y las claves de API: todo lo añadido, modificado o revocado ahí desde la copia se ha deshecho. Los cambios hechos desde entonces mediante la API deben repetirse.</translation>
    </message>
    <message>
        <source>Refund %1 for goods with no receipt</source>
        <translation>Reembolsar %1 por artículos sin recibo</translation>
    </message>
    <message>
        <source>The basket would come to %1 less than has been paid. Press Pay, and give a payment back first.</source>
        <translation>La cesta quedaría %1 por debajo de lo pagado. Pulse Cobrar y devuelva antes un pago.</translation>
    </message>
    <message>
        <source>This moves only the server&apos;s private PostgreSQL. Upgrade one that --database names with its own tools.</source>
        <translation>Esto solo traslada el PostgreSQL privado del servidor. Actualice el que indica --database con sus propias herramientas.</translation>
    </message>
    <message>
        <source>Copying the database from PostgreSQL %1 to %2.</source>
        <translation>Copiando la base de datos de PostgreSQL %1 al %2.</translation>
    </message>
    <message>
        <source>The database now runs on PostgreSQL %1, and each table has as many rows as before.</source>
        <translation>La base de datos ya funciona con PostgreSQL %1, y cada tabla tiene tantas filas como antes.</translation>
    </message>
    <message>
        <source>The old one is kept in %1. Delete that once the tills sync again.</source>
        <translation>La anterior se conserva en %1. Borre esa carpeta cuando las cajas vuelvan a sincronizarse.</translation>
    </message>
    <message>
        <source>The database is on PostgreSQL %1, and no later one is installed.</source>
        <translation>La base de datos está en PostgreSQL %1, y no hay ninguno posterior instalado.</translation>
    </message>
    <message>
        <source>Move the private database to the newest PostgreSQL that is installed, and keep the old one.</source>
        <translation>Pasar la base de datos privada al PostgreSQL más reciente que esté instalado, y conservar la anterior.</translation>
    </message>
    <message>
        <source>The database still runs on PostgreSQL %1. To move it to %2, stop the server and run &quot;evertill-server upgrade-postgres&quot; with the same --data.</source>
        <translation>La base de datos sigue en PostgreSQL %1. Para pasarla al %2, detenga el servidor y ejecute «evertill-server upgrade-postgres» con el mismo --data.</translation>
    </message>
    <message>
        <source>PostgreSQL is not installed. Install it, or give --database the address of one.</source>
        <translation>PostgreSQL no está instalado. Instálelo, o indique con --database la dirección de uno.</translation>
    </message>
    <message>
        <source>%1 was made by PostgreSQL %2, and only %3 is installed. Install %2.</source>
        <translation>%1 fue creada por PostgreSQL %2, y solo está instalado el %3. Instale el %2.</translation>
    </message>
    <message>
        <source>%1 was made by PostgreSQL %2, which is no longer installed. Install it beside %3, and run &quot;evertill-server upgrade-postgres&quot;. Or restore a backup into an empty folder.</source>
        <translation>%1 fue creada por PostgreSQL %2, que ya no está instalado. Instálelo junto al %3 y ejecute «evertill-server upgrade-postgres». O restaure una copia de seguridad en una carpeta vacía.</translation>
    </message>
    <message>
        <source>A server or a backup is using %1. Stop it, then try again.</source>
        <translation>Un servidor o una copia de seguridad está usando %1. Deténgalo y vuelva a intentarlo.</translation>
    </message>
    <message>
        <source>The copy does not have the rows that the database has.</source>
        <translation>La copia no tiene las mismas filas que la base de datos.</translation>
    </message>
    <message>
        <source>The database was not moved.</source>
        <translation>La base de datos no se ha trasladado.</translation>
    </message>
    <message>
        <source>pg_upgrade failed:
%1
It needs as much free space as the database takes. There is more in %2.</source>
        <translation>pg_upgrade ha fallado:
%1
Necesita tanto espacio libre como ocupa la base de datos. Hay más detalles en %2.</translation>
    </message>
    <message>
        <source>Import products from a CSV, XLSX, XLS or ODS file.
It may be another till&apos;s export, or a spreadsheet of your own.</source>
        <translation>Importa productos de un archivo CSV, XLSX, XLS u ODS.
Puede ser la exportación de otra caja, o una hoja de cálculo propia.</translation>
    </message>
    <message>
        <source>Import customers from a CSV, XLSX, XLS or ODS file.</source>
        <translation>Importa clientes de un archivo CSV, XLSX, XLS u ODS.</translation>
    </message>
    <message>
        <source>Only the lines between the two rows of backticks (```) were read.</source>
        <translation>Solo se han leído las líneas entre las dos filas con ```.</translation>
    </message>
    <message>
        <source>The file is a web page or XML with no table in it. Open it in a spreadsheet, and save it as XLSX or CSV.</source>
        <translation>El archivo es una página web o un XML sin ninguna tabla. Ábralo en una hoja de cálculo y guárdelo como XLSX o CSV.</translation>
    </message>
    <message>
        <source>Numbers such as &quot;%1&quot; were read as thousands (%2), going by the shop&apos;s currency and country. If they have decimals, write them with two or four.</source>
        <translation>Los números como «%1» se han leído como miles (%2), según la moneda y el país del negocio. Si tienen decimales, escríbalos con dos o cuatro.</translation>
    </message>
    <message>
        <source>Numbers such as &quot;%1&quot; were read as having decimals (%2), going by the shop&apos;s currency and country. If they are thousands, write them without a separator.</source>
        <translation>Los números como «%1» se han leído con decimales (%2), según la moneda y el país del negocio. Si son miles, escríbalos sin separador.</translation>
    </message>
    <message>
        <source>Some prices have decimals, such as &quot;%1&quot;, which is unusual in %2. Check that no spreadsheet has taken a thousands separator for a decimal point.</source>
        <translation>Algunos precios tienen decimales, como «%1», algo poco habitual en %2. Compruebe que ninguna hoja de cálculo haya tomado un separador de miles por el decimal.</translation>
    </message>
    <message>
        <source>Some amounts name another currency, such as &quot;%1&quot;. They were taken as %2, and not converted.</source>
        <translation>Algunos importes indican otra moneda, como «%1». Se han tomado como %2, sin convertirlos.</translation>
    </message>
    <message>
        <source>A spreadsheet has shortened some numbers, such as &quot;%1&quot;. Check their last digits.</source>
        <translation>Una hoja de cálculo ha abreviado algunos números, como «%1». Compruebe sus últimas cifras.</translation>
    </message>
    <message>
        <source>Some text was already garbled when the file was saved, such as &quot;%1&quot;. Export the file again, or mend those names afterwards.</source>
        <translation>Algunos textos ya estaban dañados al guardar el archivo, como «%1». Exporte el archivo de nuevo, o corrija esos nombres después.</translation>
    </message>
    <message>
        <source>The file does not say how its text is encoded, and was read as %1, which gives &quot;%2&quot;. If that is wrong, save it as CSV UTF-8 and import it again.</source>
        <translation>El archivo no indica su codificación y se ha leído como %1, lo que da «%2». Si no es correcto, guárdelo como CSV UTF-8 e impórtelo de nuevo.</translation>
    </message>
    <message>
        <source>its parts do not fit together</source>
        <translation>sus partes no encajan</translation>
    </message>
    <message>
        <source>A cell of the workbook holds more than %L1 characters. Shorten it.</source>
        <translation>Una celda del libro tiene más de %L1 caracteres. Acórtela.</translation>
    </message>
    <message>
        <source>The workbook has a password. Save it without one.</source>
        <translation>El libro tiene contraseña. Guárdelo sin ella.</translation>
    </message>
    <message>
        <source>This is no kind of spreadsheet that can be read. Save it as XLSX, XLS, ODS or CSV.</source>
        <translation>Este tipo de archivo no se puede leer como hoja de cálculo. Guárdelo como XLSX, XLS, ODS o CSV.</translation>
    </message>
    <message>
        <source>Some prices have more decimals than %1 has, such as %2, which the workbook may not show. They came in with those decimals.</source>
        <translation>Algunos precios tienen más decimales que %1, como %2, y quizá el libro no los muestre. Se han importado con esos decimales.</translation>
    </message>
    <message>
        <source>Line %1 is not text in %2. Type that line again, or save the file as CSV UTF-8.</source>
        <translation>La línea %1 no es texto en %2. Vuelva a escribirla, o guarde el archivo como CSV UTF-8.</translation>
    </message>
    <message>
        <source>Only those with these words or parts of words, or with a barcode that ends so.</source>
        <translation>Solo los que tienen estas palabras o partes de palabra, o un código de barras que termina así.</translation>
    </message>
    <message>
        <source>Of the products with words that start so, or with this barcode.</source>
        <translation>De los productos con palabras que empiezan así o con este código de barras.</translation>
    </message>
    <message>
        <source>This is till %1 of %2. It has no usual tax, so a product with no tax of its own sells untaxed.</source>
        <translation>Esta es la caja %1 de %2. No hay impuesto habitual: un producto sin impuesto propio se vende sin impuesto.</translation>
    </message>
    <message>
        <source>For numbers and dates, such as en_GB (default: by the country).</source>
        <translation>Para números y fechas, como es_ES (por defecto: según el país).</translation>
    </message>
    <message>
        <source>Such as DE (default: by the time zone).</source>
        <translation>Como ES (por defecto: según la zona horaria).</translation>
    </message>
    <message>
        <source>The usual tax, such as 20%, or 5%+7% for two at once.</source>
        <translation>El impuesto habitual, como 21%, o 5%+7% para dos a la vez.</translation>
    </message>
    <message>
        <source>Its name on receipts, such as VAT, or GST+PST.</source>
        <translation>Su nombre en los tiques, como IVA o GST+PST.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a country. Use its name or its two-letter code, such as DE.</source>
        <translation>&quot;%1&quot; no es un país. Use su nombre o su código de dos letras, como ES.</translation>
    </message>
    <message>
        <source>Amounts and dates</source>
        <translation>Importes y fechas</translation>
    </message>
    <message>
        <source>Hide decimals</source>
        <translation>Ocultar decimales</translation>
    </message>
    <message>
        <source>Postcode</source>
        <translation>Código postal</translation>
    </message>
    <message>
        <source>Town or city</source>
        <translation>Localidad</translation>
    </message>
    <message>
        <source>Country</source>
        <translation>País</translation>
    </message>
    <message>
        <source>Sales tax</source>
        <translation>Impuesto de ventas</translation>
    </message>
    <message>
        <source>The tax&apos;s name</source>
        <translation>El nombre del impuesto</translation>
    </message>
    <message>
        <source>Give an in-store barcode to the products that have none.
For one product, use &quot;product set SKU barcode=new&quot;.</source>
        <translation>Da un código de barras interno a los productos que no tienen.
Para un solo producto, use «product set SKU barcode=new».</translation>
    </message>
    <message>
        <source>Add a customer.
The fields are %1.</source>
        <translation>Añade un cliente.
Los campos son %1.</translation>
    </message>
    <message>
        <source>With --keep-both, such rows come in as new products.</source>
        <translation>Con --keep-both, esas filas entran como productos nuevos.</translation>
    </message>
    <message>
        <source>They sell untaxed until you import the file with --tax RATE. If that is right, give --tax none.</source>
        <translation>Se venden sin impuesto hasta que importe el archivo con --tax TIPO. Si eso es correcto, indique --tax none.</translation>
    </message>
    <message>
        <source>Whether the file has a header row.</source>
        <translation>Si el archivo tiene una fila de encabezado.</translation>
    </message>
    <message>
        <source>Do not take the columns as in the last import of a file like this.</source>
        <translation>No toma las columnas como en la última importación de un archivo así.</translation>
    </message>
    <message>
        <source>For products with no tax in the file: a rate, the name of one of the shop&apos;s taxes, or none.</source>
        <translation>Para los productos sin impuesto en el archivo: un tipo, el nombre de un impuesto del negocio o none.</translation>
    </message>
    <message>
        <source>Add a row as a new product if its SKU is that of a product with another name.</source>
        <translation>Añade una fila como producto nuevo si su SKU es el de un producto con otro nombre.</translation>
    </message>
    <message>
        <source>Judging by its cells, column %1 was taken for: %2.</source>
        <translation>Por su contenido, la columna %1 se tomó como: %2.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; counts only in rows with no other price. Those products are sold by that measure.</source>
        <translation>«%1» solo cuenta en las filas sin otro precio. Esos productos se venden por esa medida.</translation>
    </message>
    <message>
        <source>This file renames %L1 of the shop&apos;s products, such as &quot;%2&quot; to &quot;%3&quot;. If it comes from another till, its SKUs may stand for other products.</source>
        <translation>Este archivo cambia el nombre de %L1 productos del negocio, como «%2» a «%3». Si viene de otra caja, sus SKU pueden ser de otros productos.</translation>
    </message>
    <message>
        <source>Price by weight or measure</source>
        <translation>Precio por medida</translation>
    </message>
    <message>
        <source>Added to the price</source>
        <translation>Recargo</translation>
    </message>
    <message>
        <source>Taken off the price</source>
        <translation>Rebaja del precio</translation>
    </message>
    <message>
        <source>Percentage off</source>
        <translation>Rebaja en porcentaje</translation>
    </message>
    <message>
        <source>Discount is a percentage</source>
        <translation>La rebaja es porcentual</translation>
    </message>
    <message>
        <source>Price is asked for</source>
        <translation>Se pregunta el precio</translation>
    </message>
    <message>
        <source>Bears the usual tax</source>
        <translation>Con impuesto habitual</translation>
    </message>
    <message>
        <source>Has variants below</source>
        <translation>Siguen sus variantes</translation>
    </message>
    <message>
        <source>Is a modifier</source>
        <translation>Es un modificador</translation>
    </message>
    <message>
        <source>State or province</source>
        <translation>Estado o provincia</translation>
    </message>
    <message>
        <source>The file has a column &quot;%1&quot;, so it seems to list orders or sales. Export the products or customers instead. To import it all the same, say which column is the name.</source>
        <translation>El archivo tiene una columna «%1», así que parece una lista de pedidos o ventas. Exporte en su lugar los productos o los clientes. Para importarlo de todos modos, indique qué columna es el nombre.</translation>
    </message>
    <message>
        <source>The file has no header row. Say which column is the name.</source>
        <translation>El archivo no tiene fila de encabezado. Indique qué columna es el nombre.</translation>
    </message>
    <message>
        <source>The products were read from the sheet %1, and the taxes from %2.</source>
        <translation>Los productos se leyeron de la hoja %1, y los impuestos de %2.</translation>
    </message>
    <message>
        <source>The file was read as having no header row, so its first row counts too.</source>
        <translation>El archivo se leyó sin fila de encabezado, así que su primera fila también cuenta.</translation>
    </message>
    <message>
        <source>Row %1 was taken for the header, although none of its headings is known.</source>
        <translation>La fila %1 se tomó como encabezado, aunque no se conoce ninguno de sus títulos.</translation>
    </message>
    <message>
        <source>As in the last import of a file like this: %1.</source>
        <translation>Como en la última importación de un archivo así: %1.</translation>
    </message>
    <message>
        <source>The shop has no tax called &quot;%1&quot;. Give its rate too, as in &quot;VAT 20%&quot;.</source>
        <translation>El negocio no tiene un impuesto llamado «%1». Indique también su tipo, como en «IVA 21%».</translation>
    </message>
    <message>
        <source>Type a rate, such as 20%.</source>
        <translation>Escriba un tipo, como 21%.</translation>
    </message>
    <message>
        <source>The layout of scale labels leaves no numbers for the shop&apos;s own barcodes. Narrow it in Settings.</source>
        <translation>El formato de las etiquetas de balanza no deja números para los códigos propios. Acótelo en Ajustes.</translation>
    </message>
    <message>
        <source>&quot;age_checked&quot; is true or false, without quotes.</source>
        <translation>&quot;age_checked&quot; es true o false, sin comillas.</translation>
    </message>
    <message>
        <source>No category is called &quot;%1&quot;.</source>
        <translation>Ninguna categoría se llama &quot;%1&quot;.</translation>
    </message>
    <message>
        <source>Saved.</source>
        <translation>Guardado.</translation>
    </message>
    <message>
        <source>The customer&apos;s age was not shown. The refusal has been recorded.</source>
        <translation>El cliente no acreditó su edad. La negativa ha quedado registrada.</translation>
    </message>
    <message>
        <source>Correct the count of a closed shift, and print its Z report.</source>
        <translation>Corrige el recuento de un turno cerrado e imprime su informe Z.</translation>
    </message>
    <message>
        <source>the part of the basket that can be discounted</source>
        <translation>la parte de la cesta que admite descuento</translation>
    </message>
    <message>
        <source>The label of %1 gives a measure that does not fit how it is sold. Add it by name, and type the quantity.</source>
        <translation>La etiqueta de %1 indica una medida que no encaja con su unidad de venta. Añádalo por su nombre y escriba la cantidad.</translation>
    </message>
    <message>
        <source>age checks, goods that take no discount, a day that starts after midnight</source>
        <translation>controles de edad, artículos sin descuento, un día que empieza tras la medianoche</translation>
    </message>
    <message>
        <source>Minimum age</source>
        <translation>Edad mínima</translation>
    </message>
    <message>
        <source>Takes discounts</source>
        <translation>Admite descuento</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not an age. Type the years, such as 18.</source>
        <translation>&quot;%1&quot; no es una edad. Escriba los años, como 18.</translation>
    </message>
    <message>
        <source>From the age of %1</source>
        <translation>A partir de %1 años</translation>
    </message>
    <message>
        <source>Start of the business day</source>
        <translation>Inicio de la jornada</translation>
    </message>
    <message>
        <source>Refused for age</source>
        <translation>Denegado por edad</translation>
    </message>
    <message>
        <source>Unlikely count, asked for again</source>
        <translation>Recuento improbable, pedido de nuevo</translation>
    </message>
    <message>
        <source>This basket is only for those of %1 or over. Check the customer&apos;s age first.</source>
        <translation>Esta cesta es solo para quien tenga %1 años o más. Compruebe antes la edad.</translation>
    </message>
    <message>
        <source>Age checked: %1 or over</source>
        <translation>Edad comprobada: %1 o más</translation>
    </message>
    <message>
        <source>A business day starts between 00:00 and 12:00.</source>
        <translation>Una jornada empieza entre las 00:00 y las 12:00.</translation>
    </message>
    <message>
        <source>First entered</source>
        <translation>Primer recuento</translation>
    </message>
    <message>
        <source>Corrected by %1: %2</source>
        <translation>Corregido por %1: %2</translation>
    </message>
    <message>
        <source>correct a count</source>
        <translation>corregir un recuento</translation>
    </message>
    <message>
        <source>This till holds no closed shift with that id.</source>
        <translation>Esta caja no tiene ningún turno cerrado con ese id.</translation>
    </message>
    <message>
        <source>&quot;modifiers&quot; is an array of names.</source>
        <translation>&quot;modifiers&quot; es una lista de nombres.</translation>
    </message>
    <message>
        <source>A &quot;payout&quot; needs a &quot;price&quot;, and has no &quot;sku&quot; or &quot;barcode&quot;.</source>
        <translation>Un &quot;payout&quot; necesita un &quot;price&quot; y no lleva &quot;sku&quot; ni &quot;barcode&quot;.</translation>
    </message>
    <message>
        <source>Show what a code costs, and its stock in every store. Nothing is sold.</source>
        <translation>Muestra el precio de un código y sus existencias en cada tienda. No se vende nada.</translation>
    </message>
    <message>
        <source>Nothing in that list is called &quot;%1&quot;.</source>
        <translation>Nada de esa lista se llama «%1».</translation>
    </message>
    <message>
        <source>Deleted.</source>
        <translation>Eliminado.</translation>
    </message>
    <message>
        <source>--colour is one of none, %1.</source>
        <translation>--colour es uno de none, %1.</translation>
    </message>
    <message>
        <source>--place is a number from 1.</source>
        <translation>--place es un número a partir de 1.</translation>
    </message>
    <message>
        <source>LIST is one of %1.</source>
        <translation>LIST es uno de %1.</translation>
    </message>
    <message>
        <source>Show one of the shop&apos;s lists, with each record&apos;s fields.</source>
        <translation>Muestra una de las listas del comercio, con los campos de cada registro.</translation>
    </message>
    <message>
        <source>Add a record to a list.</source>
        <translation>Añade un registro a una lista.</translation>
    </message>
    <message>
        <source>Change a record of a list, by its name, barcode or id.</source>
        <translation>Cambia un registro de una lista, por su nombre, código o id.</translation>
    </message>
    <message>
        <source>Delete a record of a list.</source>
        <translation>Elimina un registro de una lista.</translation>
    </message>
    <message>
        <source>Change a category&apos;s name, min_age or ticket.</source>
        <translation>Cambia name, min_age o ticket de una categoría.</translation>
    </message>
    <message>
        <source>Add a code that rings several of one product, from its stock.</source>
        <translation>Añade un código que vende varias unidades de un producto, de sus existencias.</translation>
    </message>
    <message>
        <source>The pack&apos;s barcode.</source>
        <translation>El código de barras del pack.</translation>
    </message>
    <message>
        <source>How many are in it.</source>
        <translation>Cuántas unidades contiene.</translation>
    </message>
    <message>
        <source>The pack&apos;s price (default: that of so many single ones).</source>
        <translation>El precio del pack (por defecto: el de esas unidades sueltas).</translation>
    </message>
    <message>
        <source>Put a product on a page of quick keys, or colour or move its key.</source>
        <translation>Pone un producto en una página de teclas rápidas, o colorea o mueve su tecla.</translation>
    </message>
    <message>
        <source>One of none, %1.</source>
        <translation>Uno de none, %1.</translation>
    </message>
    <message>
        <source>Its place on the page, from 1.</source>
        <translation>Su lugar en la página, a partir de 1.</translation>
    </message>
    <message>
        <source>Take a product off a page of quick keys.</source>
        <translation>Quita un producto de una página de teclas rápidas.</translation>
    </message>
    <message>
        <source>Nothing in %1 goes on a ticket.</source>
        <translation>Nada de %1 va en una comanda.</translation>
    </message>
    <message>
        <source>Say which payment with --payment, from 1 to %1.</source>
        <translation>Indique el pago con --payment, de 1 a %1.</translation>
    </message>
    <message>
        <source>Why it is refunded.</source>
        <translation>El motivo del reembolso.</translation>
    </message>
    <message>
        <source>As a gift receipt, with no prices.</source>
        <translation>Como tique regalo, sin precios.</translation>
    </message>
    <message>
        <source>As its ticket, for whoever makes the goods.</source>
        <translation>Como comanda, para quien prepara los artículos.</translation>
    </message>
    <message>
        <source>Say how a finished sale was really paid. It takes a manager.</source>
        <translation>Indica cómo se pagó en realidad una venta terminada. Requiere un encargado.</translation>
    </message>
    <message>
        <source>Why it is changed.</source>
        <translation>El motivo del cambio.</translation>
    </message>
    <message>
        <source>Which of several payments, from 1.</source>
        <translation>Cuál de varios pagos, a partir de 1.</translation>
    </message>
    <message>
        <source>The card terminal&apos;s reference, or a voucher&apos;s number.</source>
        <translation>La referencia del datáfono o el número de un vale.</translation>
    </message>
    <message>
        <source>Only those with this item, amount, customer, reference or day.</source>
        <translation>Solo las de este artículo, importe, cliente, referencia o día.</translation>
    </message>
    <message>
        <source>Receipts have no logo.</source>
        <translation>Los tiques no llevan logotipo.</translation>
    </message>
    <message>
        <source>Show or set the JPEG or PNG at the top of receipts.</source>
        <translation>Muestra o establece el JPEG o PNG de la cabecera de los tiques.</translation>
    </message>
    <message>
        <source>Print none.</source>
        <translation>No imprimir ninguno.</translation>
    </message>
    <message>
        <source>Those notes and coins come to %1, not %2.</source>
        <translation>Esos billetes y monedas suman %1, no %2.</translation>
    </message>
    <message>
        <source>Or how many there are of one note or coin. It may be repeated.</source>
        <translation>O cuántos hay de un billete o una moneda. Se puede repetir.</translation>
    </message>
    <message>
        <source>The cover of the printer at %1 is open. Close it.</source>
        <translation>La tapa de la impresora en %1 está abierta. Ciérrela.</translation>
    </message>
    <message>
        <source>The printer at %1 is out of paper. Put in a new roll.</source>
        <translation>La impresora en %1 no tiene papel. Ponga un rollo nuevo.</translation>
    </message>
    <message>
        <source>The printer at %1 reports a fault. Look for jammed paper, and switch it off and on.</source>
        <translation>La impresora en %1 indica un fallo. Busque papel atascado, apáguela y enciéndala.</translation>
    </message>
    <message>
        <source>Has this set of modifiers</source>
        <translation>Tiene este grupo de extras</translation>
    </message>
    <message>
        <source>Modifiers</source>
        <translation>Extras</translation>
    </message>
    <message>
        <source>The file names sets of modifiers, but not their choices. The till asks for a set once you have added those, under Lists: %1.</source>
        <translation>El archivo nombra grupos de extras, pero no sus opciones. La caja pregunta por un grupo cuando las haya añadido en Listas: %1.</translation>
    </message>
    <message>
        <source>The file does not say which product has which modifier. They are all in the set &quot;%1&quot;: tick it on the products that offer them.</source>
        <translation>El archivo no dice qué producto tiene cada extra. Todos están en el grupo «%1»: márquelo en los productos que los ofrezcan.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a number of notes or coins. Type how many there are, such as 12.</source>
        <translation>«%1» no es un número de billetes o monedas. Escriba cuántos hay, como 12.</translation>
    </message>
    <message>
        <source>That line of %1 is of packs of %2. For single ones, scan the single one&apos;s code.</source>
        <translation>Esa línea de %1 es de packs de %2. Para unidades sueltas, escanee el código de la unidad.</translation>
    </message>
    <message>
        <source>This basket takes no payment: %1 goes to the customer, in cash.</source>
        <translation>Esta cesta no admite pagos: el cliente recibe %1 en efectivo.</translation>
    </message>
    <message>
        <source>A tip or cashback can only go on a card.</source>
        <translation>La propina y la retirada de efectivo solo se cargan a una tarjeta.</translation>
    </message>
    <message>
        <source>This shop takes no tips. Its owner can turn them on.</source>
        <translation>Este comercio no acepta propinas. Su propietario puede activarlas.</translation>
    </message>
    <message>
        <source>This shop gives no cashback. Its owner can turn that on.</source>
        <translation>Este comercio no permite retirar efectivo. Su propietario puede activarlo.</translation>
    </message>
    <message>
        <source>Cashback is at most %1.</source>
        <translation>Se puede retirar como máximo %1.</translation>
    </message>
    <message>
        <source>deposits, modifiers, packs, tenders for some categories, changed tenders</source>
        <translation>envases, extras, packs, pagos limitados, formas de pago cambiadas</translation>
    </message>
    <message>
        <source>Deposit</source>
        <translation>Envase</translation>
    </message>
    <message>
        <source>The barcode %1 already belongs to a pack, so it was left out.</source>
        <translation>El código %1 ya pertenece a un pack, así que se omitió.</translation>
    </message>
    <message>
        <source>The deposit or levy on %1 has not reached this till yet. Sync, then try again.</source>
        <translation>El envase o la tasa de %1 aún no ha llegado a esta caja. Sincronice y vuelva a intentarlo.</translation>
    </message>
    <message>
        <source>Amount, for each piece</source>
        <translation>Importe, por unidad</translation>
    </message>
    <message>
        <source>The pack&apos;s barcode</source>
        <translation>Código de barras del pack</translation>
    </message>
    <message>
        <source>The single one&apos;s barcode or SKU</source>
        <translation>Código o SKU de la unidad</translation>
    </message>
    <message>
        <source>How many are in it</source>
        <translation>Cuántas unidades contiene</translation>
    </message>
    <message>
        <source>The pack&apos;s price</source>
        <translation>Precio del pack</translation>
    </message>
    <message>
        <source>Way to pay</source>
        <translation>Forma de pago</translation>
    </message>
    <message>
        <source>For example: Milk</source>
        <translation>Por ejemplo: Leche</translation>
    </message>
    <message>
        <source>Any number</source>
        <translation>Las que se quiera</translation>
    </message>
    <message>
        <source>For example: Can deposit</source>
        <translation>Por ejemplo: Envase de lata</translation>
    </message>
    <message>
        <source>With none ticked, it bears no tax.</source>
        <translation>Si no marca ninguno, no lleva impuesto.</translation>
    </message>
    <message>
        <source>For example: Empty bottles</source>
        <translation>Por ejemplo: Botellas vacías</translation>
    </message>
    <message>
        <source>That of so many single ones</source>
        <translation>El de esas unidades sueltas</translation>
    </message>
    <message>
        <source>A percentage such as 10%, or an amount</source>
        <translation>Un porcentaje como 10% o un importe</translation>
    </message>
    <message>
        <source>The owner names the ways to pay under Settings.</source>
        <translation>El propietario nombra las formas de pago en Ajustes.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not in that list. Add it there first.</source>
        <translation>«%1» no está en esa lista. Añádalo primero.</translation>
    </message>
    <message>
        <source>A choice&apos;s name</source>
        <translation>El nombre de una opción</translation>
    </message>
    <message>
        <source>A set holds at most %1 choices.</source>
        <translation>Un grupo admite como máximo %1 opciones.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a number of choices. Type one such as 1, or nothing for any number.</source>
        <translation>«%1» no es un número de opciones. Escriba uno como 1, o nada para no poner límite.</translation>
    </message>
    <message>
        <source>Say what it takes off: a percentage such as 10%, or an amount.</source>
        <translation>Indique qué descuenta: un porcentaje como 10% o un importe.</translation>
    </message>
    <message>
        <source>Choose one of the shop&apos;s own ways to pay. The owner names them under Settings.</source>
        <translation>Elija una de las formas de pago propias del comercio. El propietario las nombra en Ajustes.</translation>
    </message>
    <message>
        <source>No choices yet, so the till does not ask</source>
        <translation>Aún sin opciones, así que la caja no pregunta</translation>
    </message>
    <message>
        <source>Another pack has the barcode %1.</source>
        <translation>Otro pack tiene el código %1.</translation>
    </message>
    <message>
        <source>Choose the categories that it pays for.</source>
        <translation>Elija las categorías que cubre.</translation>
    </message>
    <message>
        <source>Edit a product, and tick A favourite.</source>
        <translation>Edite un producto y marque Favorito.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is none of that product&apos;s modifiers, or is given twice.</source>
        <translation>«%1» no es un extra de ese producto, o está repetido.</translation>
    </message>
    <message>
        <source>%1 to pay</source>
        <translation>%1 a pagar</translation>
    </message>
    <message>
        <source>A page holds %1 keys. Add another page.</source>
        <translation>Una página admite %1 teclas. Añada otra.</translation>
    </message>
    <message>
        <source>Tips</source>
        <translation>Propinas</translation>
    </message>
    <message>
        <source>Most cashback</source>
        <translation>Retirada máxima</translation>
    </message>
    <message>
        <source>Deposits bear their product&apos;s tax</source>
        <translation>Los envases llevan el impuesto de su producto</translation>
    </message>
    <message>
        <source>Gift receipts</source>
        <translation>Tiques regalo</translation>
    </message>
    <message>
        <source>Logo</source>
        <translation>Logotipo</translation>
    </message>
    <message>
        <source>Its goods go on a ticket</source>
        <translation>Sus artículos van en una comanda</translation>
    </message>
    <message>
        <source>Deposits and levies</source>
        <translation>Envases y tasas</translation>
    </message>
    <message>
        <source>Pays only for</source>
        <translation>Solo cubre</translation>
    </message>
    <message>
        <source>One must be chosen</source>
        <translation>Hay que elegir una</translation>
    </message>
    <message>
        <source>How many can be chosen</source>
        <translation>Cuántas se pueden elegir</translation>
    </message>
    <message>
        <source>Choices</source>
        <translation>Opciones</translation>
    </message>
    <message>
        <source>Takes off</source>
        <translation>Descuenta</translation>
    </message>
    <message>
        <source>For refunds</source>
        <translation>Para reembolsos</translation>
    </message>
    <message>
        <source>For voids</source>
        <translation>Para anulaciones</translation>
    </message>
    <message>
        <source>Tender changed</source>
        <translation>Forma de pago cambiada</translation>
    </message>
    <message>
        <source>Reason: %1</source>
        <translation>Motivo: %1</translation>
    </message>
    <message>
        <source>Payout</source>
        <translation>Abono</translation>
    </message>
    <message>
        <source>A payout cannot be part of a return. Make it by itself.</source>
        <translation>Un abono no puede formar parte de una devolución. Hágalo por separado.</translation>
    </message>
    <message>
        <source>The payouts are more than the goods. Make them by themselves.</source>
        <translation>Los abonos superan a los artículos. Hágalos por separado.</translation>
    </message>
    <message>
        <source>%1 pays only for some goods, and none of those is left to pay.</source>
        <translation>%1 solo cubre ciertos artículos, y no queda ninguno por pagar.</translation>
    </message>
    <message>
        <source>%1 pays only for some goods, which come to %2.</source>
        <translation>%1 solo cubre ciertos artículos, que suman %2.</translation>
    </message>
    <message>
        <source>%1, in packs of %2</source>
        <translation>%1, en packs de %2</translation>
    </message>
    <message>
        <source>Changed to %1</source>
        <translation>Cambiado a %1</translation>
    </message>
    <message>
        <source>Tip</source>
        <translation>Propina</translation>
    </message>
    <message>
        <source>Cashback</source>
        <translation>Retirada</translation>
    </message>
    <message>
        <source>Today</source>
        <translation>Hoy</translation>
    </message>
    <message>
        <source>Yesterday</source>
        <translation>Ayer</translation>
    </message>
    <message>
        <source>Gift receipt</source>
        <translation>Tique regalo</translation>
    </message>
    <message>
        <source>That payment cannot be changed: it is part of an exchange or a payout, or it has a tip or cashback.</source>
        <translation>Ese pago no se puede cambiar: es parte de un cambio o de un abono, o lleva propina o retirada de efectivo.</translation>
    </message>
    <message>
        <source>That is how it was paid already. Choose another tender.</source>
        <translation>Ya consta pagado así. Elija otra forma de pago.</translation>
    </message>
    <message>
        <source>%1 pays only for some goods. Refund the sale, and ring it again.</source>
        <translation>%1 solo cubre ciertos artículos. Reembolse la venta y vuelva a registrarla.</translation>
    </message>
    <message>
        <source>This till does not hold that payment.</source>
        <translation>Esta caja no tiene ese pago.</translation>
    </message>
    <message>
        <source>A tender cannot be changed once money has gone back to it.</source>
        <translation>Una forma de pago no se puede cambiar si ya se le ha devuelto dinero.</translation>
    </message>
    <message>
        <source>Only a manager can change a sale&apos;s tender.</source>
        <translation>Solo un encargado puede cambiar la forma de pago de una venta.</translation>
    </message>
    <message>
        <source>A logo must be a JPEG or a PNG.</source>
        <translation>El logotipo debe ser un JPEG o un PNG.</translation>
    </message>
    <message>
        <source>By category</source>
        <translation>Por categoría</translation>
    </message>
    <message>
        <source>Also charged to cards</source>
        <translation>Cargado además a tarjetas</translation>
    </message>
    <message>
        <source>Cards in all</source>
        <translation>Tarjetas en total</translation>
    </message>
    <message>
        <source>Cashback given</source>
        <translation>Efectivo retirado</translation>
    </message>
    <message>
        <source>From tenders changed after the close</source>
        <translation>De pagos cambiados tras el cierre</translation>
    </message>
    <message>
        <source>--pieces takes a note or a coin and how many there are, such as 20=3.</source>
        <translation>--pieces lleva un billete o una moneda y cuántos hay, como 20=3.</translation>
    </message>
    <message>
        <source>Turnover</source>
        <translation>Facturación</translation>
    </message>
    <message>
        <source>This till knows no note or coin of %1. Correct it, or give the total alone.</source>
        <translation>Esta caja no conoce ningún billete ni moneda de %1. Corríjalo o indique solo el total.</translation>
    </message>
    <message>
        <source>%1 has that barcode. A pack needs one of its own.</source>
        <translation>Ese código de barras es de %1. Un pack necesita uno propio.</translation>
    </message>
    <message>
        <source>%1 would have paid more than its goods come to. Press Pay, and give that payment back first.</source>
        <translation>%1 habría pagado más de lo que suman sus artículos. Pulse Cobrar y devuelva antes ese pago.</translation>
    </message>
    <message>
        <source>In all</source>
        <translation>En total</translation>
    </message>
    <message>
        <source>&quot;%1&quot; must be an array of strings.</source>
        <translation>«%1» debe ser un array de cadenas.</translation>
    </message>
    <message>
        <source>Say which price, with the options that it was set with.</source>
        <translation>Indique qué precio, con las opciones con que se fijó.</translation>
    </message>
    <message>
        <source>%1 has no such price.</source>
        <translation>%1 no tiene ese precio.</translation>
    </message>
    <message>
        <source>Set a product&apos;s price: everywhere and from now on, or as the options narrow it.</source>
        <translation>Fijar el precio de un producto: en todas partes y desde ahora, o según lo limiten las opciones.</translation>
    </message>
    <message>
        <source>Take away the price that was set with these options.</source>
        <translation>Quitar el precio que se fijó con estas opciones.</translation>
    </message>
    <message>
        <source>List a product&apos;s prices beside its own.</source>
        <translation>Listar los demás precios de un producto.</translation>
    </message>
    <message>
        <source>List who has changed a product&apos;s prices, newest first.</source>
        <translation>Listar quién ha cambiado los precios de un producto, lo más reciente primero.</translation>
    </message>
    <message>
        <source>Undo a change of many prices: the last, unless one is named.</source>
        <translation>Deshacer un cambio de muchos precios: el último, si no se indica otro.</translation>
    </message>
    <message>
        <source>Only in this store.</source>
        <translation>Solo en esta tienda.</translation>
    </message>
    <message>
        <source>Only for the customers of this group.</source>
        <translation>Solo para los clientes de este grupo.</translation>
    </message>
    <message>
        <source>Only for so many or more.</source>
        <translation>Solo a partir de esta cantidad.</translation>
    </message>
    <message>
        <source>From this day, such as 2026-03-14.</source>
        <translation>Desde este día, como 2026-03-14.</translation>
    </message>
    <message>
        <source>Up to and including this day.</source>
        <translation>Hasta este día, incluido.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a day. Write it as %2.</source>
        <translation>«%1» no es una fecha. Escríbala como %2.</translation>
    </message>
    <message>
        <source>This till leaves it out.</source>
        <translation>Esta caja la omite.</translation>
    </message>
    <message>
        <source>change offers</source>
        <translation>cambiar ofertas</translation>
    </message>
    <message>
        <source>error: line %1 was not added. %2</source>
        <translation>error: la línea %1 no se añadió. %2</translation>
    </message>
    <message>
        <source>Several have that name. Give the id of one.</source>
        <translation>Varias tienen ese nombre. Indique el id de una.</translation>
    </message>
    <message>
        <source>Add a promotion for each line of JSON, from a file or standard input.</source>
        <translation>Añadir una oferta por cada línea de JSON, de un archivo o de la entrada estándar.</translation>
    </message>
    <message>
        <source>List the promotions.</source>
        <translation>Listar las ofertas.</translation>
    </message>
    <message>
        <source>Stop a promotion for now, by its name or id.</source>
        <translation>Detener una oferta por ahora, por su nombre o id.</translation>
    </message>
    <message>
        <source>Let a paused promotion run again.</source>
        <translation>Reanudar una oferta pausada.</translation>
    </message>
    <message>
        <source>Delete a promotion. Past sales keep what it took off.</source>
        <translation>Eliminar una oferta. Las ventas pasadas conservan lo que descontó.</translation>
    </message>
    <message>
        <source>Each of these stores has the prices of its own column: %1.</source>
        <translation>Cada una de estas tiendas tiene los precios de su propia columna: %1.</translation>
    </message>
    <message>
        <source>%1: use a whole number from 1 to %2.</source>
        <translation>%1: use un número entero de 1 a %2.</translation>
    </message>
    <message>
        <source>An offer&apos;s groups, goods, days and stores are each a list.</source>
        <translation>Los grupos, artículos, días y tiendas de una oferta son listas.</translation>
    </message>
    <message>
        <source>It is of a kind that this release does not know: %1.</source>
        <translation>Es de un tipo que esta versión no conoce: %1.</translation>
    </message>
    <message>
        <source>How many</source>
        <translation>Cuántos</translation>
    </message>
    <message>
        <source>Choose the goods that the offer is for.</source>
        <translation>Elija los artículos de la oferta.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a day of the week. Use one of %2.</source>
        <translation>«%1» no es un día de la semana. Use uno de %2.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a span of hours. Write it as 17:00-19:00.</source>
        <translation>«%1» no es un horario. Escríbalo como 17:00-19:00.</translation>
    </message>
    <message>
        <source>Give either what the goods cost together, or what comes off: more than nothing.</source>
        <translation>Indique lo que cuestan juntos los artículos, o bien lo que se descuenta: más que nada.</translation>
    </message>
    <message>
        <source>A deal has at most %1 groups, and %2 items in all.</source>
        <translation>Una oferta tiene como máximo %1 grupos y %2 artículos en total.</translation>
    </message>
    <message>
        <source>Only an offer on the whole basket can start from a total.</source>
        <translation>Solo una oferta sobre toda la cesta puede empezar desde un total.</translation>
    </message>
    <message>
        <source>A price is for all of a deal&apos;s items, and not for the cheapest alone.</source>
        <translation>Un precio vale para todos los artículos de la oferta, no solo para los más baratos.</translation>
    </message>
    <message>
        <source>The deal has only %1 items, so no more can be reduced.</source>
        <translation>La oferta solo tiene %1 artículos, así que no se pueden rebajar más.</translation>
    </message>
    <message>
        <source>How many of the cheapest</source>
        <translation>Cuántos de los más baratos</translation>
    </message>
    <message>
        <source>Times in one sale</source>
        <translation>Veces por venta</translation>
    </message>
    <message>
        <source>An offer needs a name, which receipts show.</source>
        <translation>Una oferta necesita un nombre, que sale en el tique.</translation>
    </message>
    <message>
        <source>offers, special prices, a store&apos;s own prices</source>
        <translation>ofertas, precios especiales, precios propios de una tienda</translation>
    </message>
    <message>
        <source>A group names its products and categories by their ids.</source>
        <translation>Un grupo indica sus productos y categorías por sus id.</translation>
    </message>
    <message>
        <source>There is no such change of prices to undo.</source>
        <translation>No hay tal cambio de precios que deshacer.</translation>
    </message>
    <message>
        <source>%1 from %2</source>
        <translation>%1 desde %2</translation>
    </message>
    <message>
        <source>The last day has passed.</source>
        <translation>El último día ya ha pasado.</translation>
    </message>
    <message>
        <source>You can set the prices of your own stores only.</source>
        <translation>Solo puede fijar los precios de sus propias tiendas.</translation>
    </message>
    <message>
        <source>Customer group</source>
        <translation>Grupo de clientes</translation>
    </message>
    <message>
        <source>Goods</source>
        <translation>Artículos</translation>
    </message>
    <message>
        <source>From a total of</source>
        <translation>A partir de un total de</translation>
    </message>
    <message>
        <source>First day</source>
        <translation>Primer día</translation>
    </message>
    <message>
        <source>Last day</source>
        <translation>Último día</translation>
    </message>
    <message>
        <source>Days of the week</source>
        <translation>Días de la semana</translation>
    </message>
    <message>
        <source>Hours</source>
        <translation>Horario</translation>
    </message>
    <message>
        <source>Stores</source>
        <translation>Tiendas</translation>
    </message>
    <message>
        <source>Paused</source>
        <translation>En pausa</translation>
    </message>
    <message>
        <source>Only a manager can change a customer&apos;s group, since it sets prices.</source>
        <translation>Solo un encargado puede cambiar el grupo de un cliente, porque determina precios.</translation>
    </message>
    <message>
        <source>It sells below cost: %1 would bring in %2 before tax, and cost %3.</source>
        <translation>Vende por debajo del coste: %1 daría %2 sin impuestos y cuesta %3.</translation>
    </message>
    <message>
        <source>It overlaps with: %1. The customer gets whichever is cheaper, and never both.</source>
        <translation>Se solapa con: %1. El cliente recibe la más barata, nunca ambas.</translation>
    </message>
    <message>
        <source>(deleted)</source>
        <translation>(eliminado)</translation>
    </message>
    <message>
        <source>%1 and %2 more</source>
        <translation>%1 y %2 más</translation>
    </message>
    <message>
        <source>%1 off a basket of %2 or more</source>
        <translation>%1 de descuento en una cesta de %2 o más</translation>
    </message>
    <message>
        <source>%1 off</source>
        <translation>dto. %1</translation>
    </message>
    <message>
        <source>%1 together</source>
        <translation>%1 en total</translation>
    </message>
    <message>
        <source>the cheapest is free</source>
        <translation>el más barato es gratis</translation>
    </message>
    <message>
        <source>%1 off the cheapest</source>
        <translation>%1 de descuento en el más barato</translation>
    </message>
    <message>
        <source>%1 off the %2 cheapest</source>
        <translation>%1 de descuento en los %2 más baratos</translation>
    </message>
    <message>
        <source>Until %1</source>
        <translation>Hasta el %1</translation>
    </message>
    <message>
        <source>Code %1</source>
        <translation>Código %1</translation>
    </message>
    <message>
        <source>For %1</source>
        <translation>Para %1</translation>
    </message>
    <message>
        <source>At most %1 in a sale</source>
        <translation>Como máximo %1 por venta</translation>
    </message>
    <message>
        <source>Ended</source>
        <translation>Terminada</translation>
    </message>
    <message>
        <source>Not yet</source>
        <translation>Aún no</translation>
    </message>
    <message>
        <source>All stores</source>
        <translation>Todas las tiendas</translation>
    </message>
    <message>
        <source>%1 or more</source>
        <translation>%1 o más</translation>
    </message>
    <message>
        <source>%1 has that code. A coupon needs one of its own.</source>
        <translation>Ese código es de %1. Un cupón necesita uno propio.</translation>
    </message>
    <message>
        <source>That is more than %L1 labels. Choose a category, or search, first.</source>
        <translation>Son más de %L1 etiquetas. Elija antes una categoría o haga una búsqueda.</translation>
    </message>
    <message>
        <source>Was %1</source>
        <translation>Antes %1</translation>
    </message>
    <message>
        <source>None of those prices has changed since that day.</source>
        <translation>Ninguno de esos precios ha cambiado desde ese día.</translation>
    </message>
    <message>
        <source>Offer</source>
        <translation>Oferta</translation>
    </message>
    <message>
        <source>Uses</source>
        <translation>Usos</translation>
    </message>
    <message>
        <source>Saving</source>
        <translation>Ahorro</translation>
    </message>
    <message>
        <source>No offer has the code %1.</source>
        <translation>Ninguna oferta tiene el código %1.</translation>
    </message>
    <message>
        <source>That coupon does not count for this sale: %1.</source>
        <translation>Ese cupón no vale para esta venta: %1.</translation>
    </message>
    <message>
        <source>Special price</source>
        <translation>Precio especial</translation>
    </message>
    <message>
        <source>Price for %1</source>
        <translation>Precio para %1</translation>
    </message>
    <message>
        <source>Offers</source>
        <translation>Ofertas</translation>
    </message>
    <message>
        <source>Special prices</source>
        <translation>Precios especiales</translation>
    </message>
    <message>
        <source>Otherwise %1</source>
        <translation>Si no, %1</translation>
    </message>
    <message>
        <source>The whole category</source>
        <translation>Toda la categoría</translation>
    </message>
    <message>
        <source>3 for 2</source>
        <translation>3 por 2</translation>
    </message>
    <message>
        <source>Of any three, the cheapest is free</source>
        <translation>De cada tres, el más barato es gratis</translation>
    </message>
    <message>
        <source>Multibuy</source>
        <translation>Lote</translation>
    </message>
    <message>
        <source>So many for one price, alike or mixed</source>
        <translation>Varios por un precio, iguales o mezclados</translation>
    </message>
    <message>
        <source>Second one half price</source>
        <translation>Segunda unidad a mitad de precio</translation>
    </message>
    <message>
        <source>Buy some, and get some for less or free</source>
        <translation>Compre unos y llévese otros más baratos o gratis</translation>
    </message>
    <message>
        <source>Meal deal</source>
        <translation>Menú</translation>
    </message>
    <message>
        <source>One from each group, for one price</source>
        <translation>Uno de cada grupo, por un precio</translation>
    </message>
    <message>
        <source>Reduced</source>
        <translation>Rebajado</translation>
    </message>
    <message>
        <source>A percentage off a category or some products</source>
        <translation>Un porcentaje en una categoría o en algunos productos</translation>
    </message>
    <message>
        <source>Spend and save</source>
        <translation>Compre y ahorre</translation>
    </message>
    <message>
        <source>Money off a basket that reaches a total</source>
        <translation>Descuento en una cesta que alcanza un total</translation>
    </message>
    <message>
        <source>Coupon</source>
        <translation>Cupón</translation>
    </message>
    <message>
        <source>Money off for a code that is typed or scanned</source>
        <translation>Descuento por un código que se teclea o se escanea</translation>
    </message>
    <message>
        <source>Left out</source>
        <translation>Omitida</translation>
    </message>
    <message>
        <source>Starts %1</source>
        <translation>Desde el %1</translation>
    </message>
    <message>
        <source>Savings by offer</source>
        <translation>Ahorro por oferta</translation>
    </message>
    <message>
        <source>KIND is gift_card, account or points. WHO is a card&apos;s code or id, or a customer&apos;s id.</source>
        <translation>KIND es gift_card, account o points. WHO es el código o el id de una tarjeta, o el id de un cliente.</translation>
    </message>
    <message>
        <source>The new gift card&apos;s code is %1.</source>
        <translation>El código de la nueva tarjeta regalo es %1.</translation>
    </message>
    <message>
        <source>That is as far as this till knows: the server could not be asked.</source>
        <translation>Es lo que sabe esta caja: no se pudo preguntar al servidor.</translation>
    </message>
    <message>
        <source>change a balance</source>
        <translation>cambiar un saldo</translation>
    </message>
    <message>
        <source>The customer owes %1. To keep more than that as store credit, add --as-credit.</source>
        <translation>El cliente debe %1. Para dejar el exceso como saldo a favor, añada --as-credit.</translation>
    </message>
    <message>
        <source>This till knows no such gift card. If it is new, sync first.</source>
        <translation>Esta caja no conoce esa tarjeta regalo. Si es nueva, sincronice primero.</translation>
    </message>
    <message>
        <source>Hold released</source>
        <translation>Retención liberada</translation>
    </message>
    <message>
        <source>Say what a gift card has, by the server if that answers.</source>
        <translation>Indica el saldo de una tarjeta regalo, según el servidor si responde.</translation>
    </message>
    <message>
        <source>List the gift cards, by their ids and the ends of their codes.</source>
        <translation>Lista las tarjetas regalo, con su id y el final de su código.</translation>
    </message>
    <message>
        <source>Stop a gift card from being spent. Its id will do for CODE.</source>
        <translation>Impide gastar una tarjeta regalo. Su id sirve como CODE.</translation>
    </message>
    <message>
        <source>Let a blocked gift card be spent again.</source>
        <translation>Permite volver a gastar una tarjeta regalo bloqueada.</translation>
    </message>
    <message>
        <source>Block a gift card, and move its balance to the card TO, or to a &quot;new&quot; one.</source>
        <translation>Bloquea una tarjeta regalo y pasa su saldo a la tarjeta TO, o a una nueva con &quot;new&quot;.</translation>
    </message>
    <message>
        <source>Take a payment against what a customer owes.</source>
        <translation>Cobra a cuenta de lo que debe un cliente.</translation>
    </message>
    <message>
        <source>How it is paid (default: cash).</source>
        <translation>Cómo se paga (por defecto: efectivo).</translation>
    </message>
    <message>
        <source>Keep what is more than they owe as store credit.</source>
        <translation>Deja como saldo a favor lo que supere la deuda.</translation>
    </message>
    <message>
        <source>List what has changed a balance.</source>
        <translation>Lista los movimientos de un saldo.</translation>
    </message>
    <message>
        <source>Add to a balance, in its holder&apos;s favour.</source>
        <translation>Suma a un saldo, a favor de su titular.</translation>
    </message>
    <message>
        <source>Take it off instead.</source>
        <translation>Lo resta en lugar de sumarlo.</translation>
    </message>
    <message>
        <source>Write off a debt, or what is left on a card.</source>
        <translation>Da de baja una deuda o lo que queda en una tarjeta.</translation>
    </message>
    <message>
        <source>List what the server holds for payments under way.</source>
        <translation>Lista lo que el servidor retiene para pagos en curso.</translation>
    </message>
    <message>
        <source>Release a hold whose payment will not be made.</source>
        <translation>Libera una retención cuyo pago no se va a hacer.</translation>
    </message>
    <message>
        <source>A &quot;gift_card&quot; is one card&apos;s code, or &quot;new&quot;, and needs a &quot;price&quot;.</source>
        <translation>&quot;gift_card&quot; es el código de una tarjeta, o &quot;new&quot;, y necesita un &quot;price&quot;.</translation>
    </message>
    <message>
        <source>A payment by gift card needs the card&apos;s &quot;code&quot;.</source>
        <translation>Un pago con tarjeta regalo necesita el &quot;code&quot; de la tarjeta.</translation>
    </message>
    <message>
        <source>Give a gift card&apos;s code, or &quot;new&quot;.</source>
        <translation>Indique el código de una tarjeta regalo, o &quot;new&quot;.</translation>
    </message>
    <message>
        <source>They stay two customers.</source>
        <translation>Siguen siendo dos clientes.</translation>
    </message>
    <message>
        <source>List the pairs of customers that may be one person.</source>
        <translation>Lista las parejas de clientes que pueden ser la misma persona.</translation>
    </message>
    <message>
        <source>Make two customers one, with their balances and history. It cannot be undone.</source>
        <translation>Une dos clientes, con sus saldos y su historial. No se puede deshacer.</translation>
    </message>
    <message>
        <source>Say that two customers are different people.</source>
        <translation>Indica que dos clientes son personas distintas.</translation>
    </message>
    <message>
        <source>%1 could not be checked, since the server does not answer.</source>
        <translation>%1: no se pudo comprobar, porque el servidor no responde.</translation>
    </message>
    <message>
        <source>Give --to-card or --to-customer, not both.</source>
        <translation>Indique --to-card o --to-customer, no ambos.</translation>
    </message>
    <message>
        <source>As store credit on this gift card, or on a &quot;new&quot; one.</source>
        <translation>Como saldo en esta tarjeta regalo, o en una nueva con &quot;new&quot;.</translation>
    </message>
    <message>
        <source>As store credit on this customer&apos;s account.</source>
        <translation>Como saldo a favor en la cuenta de este cliente.</translation>
    </message>
    <message>
        <source>Import gift cards, with their balances, from a CSV, XLSX, XLS or ODS file.</source>
        <translation>Importa tarjetas regalo, con su saldo, de un archivo CSV, XLSX, XLS u ODS.</translation>
    </message>
    <message>
        <source>Report on sales, on the stock&apos;s value, or on balances.
BY is one of %1.</source>
        <translation>Informa de las ventas, del valor de las existencias o de los saldos.
BY es uno de %1.</translation>
    </message>
    <message>
        <source>%1 has that member&apos;s card already.</source>
        <translation>%1 ya tiene esa tarjeta de cliente.</translation>
    </message>
    <message>
        <source>Member&apos;s card</source>
        <translation>Tarjeta de cliente</translation>
    </message>
    <message>
        <source>Credit limit</source>
        <translation>Límite de crédito</translation>
    </message>
    <message>
        <source>Owed</source>
        <translation>Deuda</translation>
    </message>
    <message>
        <source>Store credit</source>
        <translation>Saldo a favor</translation>
    </message>
    <message>
        <source>Points</source>
        <translation>Puntos</translation>
    </message>
    <message>
        <source>The card&apos;s code</source>
        <translation>Código de la tarjeta</translation>
    </message>
    <message>
        <source>Balance</source>
        <translation>Saldo</translation>
    </message>
    <message>
        <source>Good until</source>
        <translation>Válida hasta</translation>
    </message>
    <message>
        <source>The file needs a column for each card&apos;s code, and one for its balance. Say which they are.</source>
        <translation>El archivo necesita una columna con el código de cada tarjeta y otra con su saldo. Indique cuáles son.</translation>
    </message>
    <message>
        <source>%1: %2 is below nothing, too large, or has too many decimals.</source>
        <translation>%1: %2 es negativo, demasiado grande o tiene demasiados decimales.</translation>
    </message>
    <message>
        <source>An earlier import gave another opening balance (%1), which stands. Adjust it under Balances.</source>
        <translation>Una importación anterior dio otro saldo inicial (%1), que se mantiene. Ajústelo en «Saldos».</translation>
    </message>
    <message>
        <source>code</source>
        <translation>código</translation>
    </message>
    <message>
        <source>A spreadsheet has stored the code as a number, which loses digits. Format that column as text and type it again.</source>
        <translation>Una hoja de cálculo guardó el código como número, y así se pierden cifras. Dé formato de texto a esa columna y escríbalo de nuevo.</translation>
    </message>
    <message>
        <source>The file has only a part of the code. Ask the old system&apos;s maker for the whole codes.</source>
        <translation>El archivo solo tiene una parte del código. Pida los códigos completos al proveedor del sistema anterior.</translation>
    </message>
    <message>
        <source>The balance is empty.</source>
        <translation>Falta el saldo.</translation>
    </message>
    <message>
        <source>Row %1 has the same code.</source>
        <translation>La fila %1 tiene el mismo código.</translation>
    </message>
    <message>
        <source>A gift card&apos;s code has %1 to %2 letters or digits.</source>
        <translation>El código de una tarjeta regalo tiene de %1 a %2 letras o cifras.</translation>
    </message>
    <message>
        <source>A payment from a balance must name it, and be checked first.</source>
        <translation>Un pago con un saldo debe indicarlo y comprobarse antes.</translation>
    </message>
    <message>
        <source>A gift card that comes back must be checked first.</source>
        <translation>Una tarjeta regalo que se devuelve debe comprobarse antes.</translation>
    </message>
    <message>
        <source>This sale uses its customer&apos;s account or points. Take that out of it first.</source>
        <translation>Esta venta usa la cuenta o los puntos de su cliente. Quite eso primero.</translation>
    </message>
    <message>
        <source>A gift card or a payment on account only comes back with its receipt.</source>
        <translation>Una tarjeta regalo o un pago a cuenta solo se devuelve con su tique.</translation>
    </message>
    <message>
        <source>To change %1, void it and add it again.</source>
        <translation>Para cambiar %1, anule la línea y añádala de nuevo.</translation>
    </message>
    <message>
        <source>A gift card cannot pay for a basket that tops it up.</source>
        <translation>Una tarjeta regalo no puede pagar una cesta que la recarga.</translation>
    </message>
    <message>
        <source>An account cannot pay for a basket that pays into it.</source>
        <translation>Una cuenta no puede pagar una cesta que ingresa en ella.</translation>
    </message>
    <message>
        <source>gift cards, accounts, points</source>
        <translation>tarjetas regalo, cuentas, puntos</translation>
    </message>
    <message>
        <source>&quot;amount&quot; must be a number above 0, in quotes, with at most %1 decimals.</source>
        <translation>&quot;amount&quot; debe ser un número mayor que 0, entre comillas, con %1 decimales como máximo.</translation>
    </message>
    <message>
        <source>&quot;kind&quot; must be gift_card, account or points.</source>
        <translation>&quot;kind&quot; debe ser gift_card, account o points.</translation>
    </message>
    <message>
        <source>No till has set this shop up yet.</source>
        <translation>Ninguna caja ha configurado todavía este comercio.</translation>
    </message>
    <message>
        <source>That hold has been spent or released. Use a new id.</source>
        <translation>Esa retención se gastó o se liberó. Use un id nuevo.</translation>
    </message>
    <message>
        <source>The hold is for %1 only.</source>
        <translation>La retención es solo de %1.</translation>
    </message>
    <message>
        <source>That hold has been spent, or is not this key&apos;s.</source>
        <translation>Esa retención se gastó o no es de esta clave.</translation>
    </message>
    <message>
        <source>Another refund has that id.</source>
        <translation>Otro reembolso tiene ese id.</translation>
    </message>
    <message>
        <source>Only %1 can still be refunded.</source>
        <translation>Solo queda por reembolsar %1.</translation>
    </message>
    <message>
        <source>No gift card has that code.</source>
        <translation>Ninguna tarjeta regalo tiene ese código.</translation>
    </message>
    <message>
        <source>That gift card is blocked.</source>
        <translation>Esa tarjeta regalo está bloqueada.</translation>
    </message>
    <message>
        <source>That gift card has expired.</source>
        <translation>Esa tarjeta regalo ha caducado.</translation>
    </message>
    <message>
        <source>Only %1 is available.</source>
        <translation>Solo hay %1 disponible.</translation>
    </message>
    <message>
        <source>Give a gift card&apos;s &quot;code&quot;; or a &quot;customer_id&quot;, and the &quot;kind&quot; account or points.</source>
        <translation>Indique el &quot;code&quot; de una tarjeta regalo, o un &quot;customer_id&quot; con &quot;kind&quot; account o points.</translation>
    </message>
    <message>
        <source>This key has no hold with that id.</source>
        <translation>Esta clave no tiene ninguna retención con ese id.</translation>
    </message>
    <message>
        <source>&quot;unsent&quot; has a bad id or amount, or more than 1,000 items.</source>
        <translation>&quot;unsent&quot; tiene un id o un importe no válido, o más de 1000 elementos.</translation>
    </message>
    <message>
        <source>Another hold has that id.</source>
        <translation>Otra retención tiene ese id.</translation>
    </message>
    <message>
        <source>At most %1 can be taken off.</source>
        <translation>Se puede restar %1 como máximo.</translation>
    </message>
    <message>
        <source>That is the same card. Give another, or none for a new one.</source>
        <translation>Es la misma tarjeta. Indique otra, o cree una nueva.</translation>
    </message>
    <message>
        <source>There is nothing to write off.</source>
        <translation>No hay nada que dar de baja.</translation>
    </message>
    <message>
        <source>This till knows of no such hold. It may have been spent or released.</source>
        <translation>Esta caja no conoce esa retención. Puede que se haya gastado o liberado.</translation>
    </message>
    <message>
        <source>Type a whole number of points, such as 100.</source>
        <translation>Escriba un número entero de puntos, como 100.</translation>
    </message>
    <message>
        <source>Blocked</source>
        <translation>Bloqueada</translation>
    </message>
    <message>
        <source>offline</source>
        <translation>sin conexión</translation>
    </message>
    <message>
        <source>Gift cards</source>
        <translation>Tarjetas regalo</translation>
    </message>
    <message>
        <source>Expired gift cards</source>
        <translation>Tarjetas regalo caducadas</translation>
    </message>
    <message>
        <source>Owed on accounts</source>
        <translation>Deudas en cuentas</translation>
    </message>
    <message>
        <source>Overspent gift cards</source>
        <translation>Tarjetas regalo en negativo</translation>
    </message>
    <message>
        <source>What the shop owes and is owed</source>
        <translation>Lo que el comercio debe y le deben</translation>
    </message>
    <message>
        <source>Cards or customers</source>
        <translation>Tarjetas o clientes</translation>
    </message>
    <message>
        <source>The shop owes</source>
        <translation>El comercio debe</translation>
    </message>
    <message>
        <source>The shop is owed</source>
        <translation>Le deben</translation>
    </message>
    <message>
        <source>%1, at today&apos;s %2 each.</source>
        <translation>%1, al valor actual de %2 cada uno.</translation>
    </message>
    <message>
        <source>Who owes what</source>
        <translation>Quién debe cuánto</translation>
    </message>
    <message>
        <source>Customer</source>
        <translation>Cliente</translation>
    </message>
    <message>
        <source>Since</source>
        <translation>Desde</translation>
    </message>
    <message>
        <source>0–30 days</source>
        <translation>0–30 días</translation>
    </message>
    <message>
        <source>31–60 days</source>
        <translation>31–60 días</translation>
    </message>
    <message>
        <source>Older</source>
        <translation>Más antiguo</translation>
    </message>
    <message>
        <source>Gift card</source>
        <translation>Tarjeta regalo</translation>
    </message>
    <message>
        <source>Last used</source>
        <translation>Último uso</translation>
    </message>
    <message>
        <source>All stores at the end of %1, as far as their tills have synced.</source>
        <translation>Todas las tiendas al final del %1, hasta donde sus cajas han sincronizado.</translation>
    </message>
    <message>
        <source>At the end of %1.</source>
        <translation>Al final del %1.</translation>
    </message>
    <message>
        <source>Statement of account</source>
        <translation>Extracto de cuenta</translation>
    </message>
    <message>
        <source>What</source>
        <translation>Concepto</translation>
    </message>
    <message>
        <source>Receipt</source>
        <translation>Tique</translation>
    </message>
    <message>
        <source>Brought forward</source>
        <translation>Saldo anterior</translation>
    </message>
    <message>
        <source>In credit</source>
        <translation>A su favor</translation>
    </message>
    <message>
        <source>To pay</source>
        <translation>A pagar</translation>
    </message>
    <message>
        <source>Account</source>
        <translation>Cuenta</translation>
    </message>
    <message>
        <source>1 point</source>
        <translation>1 punto</translation>
    </message>
    <message>
        <source>%1 points</source>
        <translation>%1 puntos</translation>
    </message>
    <message>
        <source>%1 store credit</source>
        <translation>%1 a favor</translation>
    </message>
    <message>
        <source>Owes %1</source>
        <translation>Debe %1</translation>
    </message>
    <message>
        <source>Owes nothing</source>
        <translation>No debe nada</translation>
    </message>
    <message>
        <source>It is blocked.</source>
        <translation>Está bloqueada.</translation>
    </message>
    <message>
        <source>It expired after %1.</source>
        <translation>Fue válida hasta el %1.</translation>
    </message>
    <message>
        <source>It is good until %1.</source>
        <translation>Es válida hasta el %1.</translation>
    </message>
    <message>
        <source>The credit limit is %1.</source>
        <translation>El límite de crédito es de %1.</translation>
    </message>
    <message>
        <source>Held for a payment under way: %1. If there is none, a manager can release it.</source>
        <translation>Retenido para un pago en curso: %1. Si no hay ninguno, un encargado puede liberarlo.</translation>
    </message>
    <message>
        <source>%1 is blocked. Ask a manager.</source>
        <translation>%1 está bloqueada. Pregunte a un encargado.</translation>
    </message>
    <message>
        <source>%1 expired after %2.</source>
        <translation>%1 solo fue válida hasta el %2.</translation>
    </message>
    <message>
        <source>%1 has been spent, so it cannot come back. It has %2 left.</source>
        <translation>%1 ya se ha usado y no se puede devolver. Le queda %2.</translation>
    </message>
    <message>
        <source>%1 has nothing left.</source>
        <translation>A %1 no le queda saldo.</translation>
    </message>
    <message>
        <source>%1 has only %2.</source>
        <translation>%1 solo tiene %2.</translation>
    </message>
    <message>
        <source>The customer has only %1.</source>
        <translation>El cliente solo tiene %1.</translation>
    </message>
    <message>
        <source>That would pass the customer&apos;s credit limit. Only %1 more can go on account.</source>
        <translation>Eso supera el límite de crédito del cliente. Solo se puede cargar %1 más.</translation>
    </message>
    <message>
        <source>The customer has %1 store credit, and no credit limit. A manager can set one.</source>
        <translation>El cliente tiene %1 a favor y ningún límite de crédito. Un encargado puede fijarlo.</translation>
    </message>
    <message>
        <source>Sold or topped up</source>
        <translation>Vendida o recargada</translation>
    </message>
    <message>
        <source>Payment received</source>
        <translation>Pago recibido</translation>
    </message>
    <message>
        <source>Payment given back</source>
        <translation>Pago devuelto</translation>
    </message>
    <message>
        <source>Purchase</source>
        <translation>Compra</translation>
    </message>
    <message>
        <source>Spent</source>
        <translation>Gastado</translation>
    </message>
    <message>
        <source>Earned</source>
        <translation>Ganado</translation>
    </message>
    <message>
        <source>Taken back with a refund</source>
        <translation>Retirado con un reembolso</translation>
    </message>
    <message>
        <source>Opening balance</source>
        <translation>Saldo inicial</translation>
    </message>
    <message>
        <source>Moved to another card</source>
        <translation>Pasado a otra tarjeta</translation>
    </message>
    <message>
        <source>Moved from another card</source>
        <translation>Recibido de otra tarjeta</translation>
    </message>
    <message>
        <source>Adjusted</source>
        <translation>Ajustado</translation>
    </message>
    <message>
        <source>Written off</source>
        <translation>Dado de baja</translation>
    </message>
    <message>
        <source>Unblocked</source>
        <translation>Desbloqueada</translation>
    </message>
    <message>
        <source>Imported twice, and taken off</source>
        <translation>Importado dos veces y restado</translation>
    </message>
    <message>
        <source>Too many wrong gift card codes have been tried. Try again in %1 s.</source>
        <translation>Demasiados códigos erróneos de tarjeta regalo. Vuelva a intentarlo en %1 s.</translation>
    </message>
    <message>
        <source>%1 could not be checked, since the server does not answer. Until this till syncs, it can pay %2 more. %3 takes a manager.</source>
        <translation>%1: no se pudo comprobar, porque el servidor no responde. Hasta que esta caja sincronice, puede pagar %2 más. Para %3 hace falta un encargado.</translation>
    </message>
    <message>
        <source>That payment was broken off, and nothing was taken. Try it again.</source>
        <translation>Ese pago se interrumpió y no se cobró nada. Inténtelo de nuevo.</translation>
    </message>
    <message>
        <source>From %1 to %2</source>
        <translation>Del %1 al %2</translation>
    </message>
    <message>
        <source>Up to %1</source>
        <translation>Hasta %1</translation>
    </message>
    <message>
        <source>The oldest unpaid amount is from %1.</source>
        <translation>El importe pendiente más antiguo es del %1.</translation>
    </message>
    <message>
        <source>That is the code of %1, and not of a gift card.</source>
        <translation>Ese es el código de %1, no el de una tarjeta regalo.</translation>
    </message>
    <message>
        <source>That is a member&apos;s card. Its number is no secret, so it cannot be a gift card.</source>
        <translation>Es una tarjeta de cliente. Su número no es secreto, así que no puede ser una tarjeta regalo.</translation>
    </message>
    <message>
        <source>Payment on account</source>
        <translation>Pago a cuenta</translation>
    </message>
    <message>
        <source>Sell gift cards</source>
        <translation>Vender tarjetas regalo</translation>
    </message>
    <message>
        <source>Months that a gift card lasts</source>
        <translation>Meses que dura una tarjeta regalo</translation>
    </message>
    <message>
        <source>Keep accounts and store credit for customers</source>
        <translation>Llevar cuentas y saldos a favor de los clientes</translation>
    </message>
    <message>
        <source>Most that one card or customer can spend offline</source>
        <translation>Gasto máximo sin conexión por tarjeta o cliente</translation>
    </message>
    <message>
        <source>Points for each whole unit of money</source>
        <translation>Puntos por cada unidad entera de dinero</translation>
    </message>
    <message>
        <source>What a point is worth</source>
        <translation>Valor de un punto</translation>
    </message>
    <message>
        <source>say whether two customers are one</source>
        <translation>decidir si dos clientes son uno</translation>
    </message>
    <message>
        <source>Those two are one customer already.</source>
        <translation>Esos dos ya son un solo cliente.</translation>
    </message>
    <message>
        <source>change a credit limit</source>
        <translation>cambiar un límite de crédito</translation>
    </message>
    <message>
        <source>Balance changed by hand</source>
        <translation>Saldo cambiado a mano</translation>
    </message>
    <message>
        <source>Many wrong gift card codes</source>
        <translation>Muchos códigos erróneos de tarjeta regalo</translation>
    </message>
    <message>
        <source>%1 was spent although it is blocked</source>
        <translation>%1 se usó aunque está bloqueada</translation>
    </message>
    <message>
        <source>%1 is %2 over the credit limit</source>
        <translation>%1 supera en %2 el límite de crédito</translation>
    </message>
    <message>
        <source>%1 is overspent by %2</source>
        <translation>%1 tiene un descubierto de %2</translation>
    </message>
    <message>
        <source>taken offline</source>
        <translation>cobrado sin conexión</translation>
    </message>
    <message>
        <source>A till that cannot reach the server goes by what it last knew. The sales stand. Ask the customer for the rest, or write it off under Balances in the back office.</source>
        <translation>Una caja sin acceso al servidor se guía por lo último que supo. Las ventas se mantienen. Pida el resto al cliente, o délo de baja en «Saldos», en Administración.</translation>
    </message>
    <message>
        <source>%1 gave more value than was paid for</source>
        <translation>%1 dio más valor del que se pagó</translation>
    </message>
    <message>
        <source>%1: %2 too much.</source>
        <translation>%1: %2 de más.</translation>
    </message>
    <message>
        <source>Its payments are %1 short of its lines.</source>
        <translation>A sus pagos les falta %1 para cubrir sus líneas.</translation>
    </message>
    <message>
        <source>Evertill does not do that by itself, unless the rules for points changed twice while the till was offline, or a restore lost part of the sale. If neither is so, revoke that till, and adjust the balance in the back office.</source>
        <translation>Evertill no hace eso por sí solo, salvo que las reglas de puntos cambiaran dos veces con la caja sin conexión, o que una restauración perdiera parte de la venta. Si no es así, revoque esa caja y ajuste el saldo en Administración.</translation>
    </message>
    <message>
        <source>Refund %1 did not change the balances</source>
        <translation>El reembolso %1 no cambió los saldos</translation>
    </message>
    <message>
        <source>A till that is too old for balances refunded %1 of a sale that did this:</source>
        <translation>Una caja demasiado antigua para los saldos reembolsó %1 de una venta que hizo esto:</translation>
    </message>
    <message>
        <source>Ask what the customer was given, adjust those balances in the back office, and update that till.</source>
        <translation>Pregunte qué recibió el cliente, ajuste esos saldos en Administración y actualice esa caja.</translation>
    </message>
    <message>
        <source>A change to a gift card, an account or points</source>
        <translation>Un cambio en una tarjeta regalo, una cuenta o puntos</translation>
    </message>
    <message>
        <source>Only a sale with a customer can be paid on account or in points.</source>
        <translation>Solo una venta con cliente se puede cargar a cuenta o pagar con puntos.</translation>
    </message>
    <message>
        <source>A gift card or a payment on account cannot be exchanged. Refund it.</source>
        <translation>Una tarjeta regalo o un pago a cuenta no se puede cambiar. Reembólselo.</translation>
    </message>
    <message>
        <source>Points earned</source>
        <translation>Puntos ganados</translation>
    </message>
    <message>
        <source>Points spent</source>
        <translation>Puntos gastados</translation>
    </message>
    <message>
        <source>Points given back</source>
        <translation>Puntos devueltos</translation>
    </message>
    <message>
        <source>Points taken back</source>
        <translation>Puntos retirados</translation>
    </message>
    <message>
        <source>%1 now has</source>
        <translation>%1 tiene ahora</translation>
    </message>
    <message>
        <source>Points now</source>
        <translation>Puntos actuales</translation>
    </message>
    <message>
        <source>Now owed on account</source>
        <translation>Deuda actual</translation>
    </message>
    <message>
        <source>Store credit now</source>
        <translation>Saldo a favor actual</translation>
    </message>
    <message>
        <source>As last known: it could not be checked</source>
        <translation>Último dato conocido, sin comprobar</translation>
    </message>
    <message>
        <source>%1 on account</source>
        <translation>%1 a cuenta</translation>
    </message>
    <message>
        <source>%1 in points</source>
        <translation>%1 en puntos</translation>
    </message>
    <message>
        <source>%1 on gift card …%2</source>
        <translation>%1 en la tarjeta regalo …%2</translation>
    </message>
    <message>
        <source>That would put the money back where it is taken from.</source>
        <translation>Eso devolvería el dinero al mismo sitio del que sale.</translation>
    </message>
    <message>
        <source>Nothing of this can become store credit: it must go back to what paid for it.</source>
        <translation>Nada de esto puede quedar como saldo: debe volver al medio con que se pagó.</translation>
    </message>
    <message>
        <source>That sale was another customer&apos;s.</source>
        <translation>Esa venta era de otro cliente.</translation>
    </message>
    <message>
        <source>Keep it safe: whoever has the code can spend it.</source>
        <translation>Guárdela bien: quien tenga el código puede gastarla.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a whole number of months, such as 24.</source>
        <translation>«%1» no es un número entero de meses, como 24.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; will not do for a point&apos;s worth. Type an amount, such as 0.01.</source>
        <translation>«%1» no sirve como valor de un punto. Escriba un importe, como 0,01.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a number of points. Type one such as 1 or 0.5, or nothing for none.</source>
        <translation>«%1» no es un número de puntos. Escriba 1 o 0,5, por ejemplo, o nada para ninguno.</translation>
    </message>
    <message>
        <source>Gift cards sold</source>
        <translation>Tarjetas regalo vendidas</translation>
    </message>
    <message>
        <source>Paid into accounts</source>
        <translation>Pagos a cuenta</translation>
    </message>
    <message>
        <source>Which card gets the money?</source>
        <translation>¿A qué tarjeta va el dinero?</translation>
    </message>
    <message>
        <source>Put it on this card</source>
        <translation>Ponerlo en esta tarjeta</translation>
    </message>
    <message>
        <source>Write-off taken back</source>
        <translation>Baja anulada</translation>
    </message>
    <message>
        <source>Account now</source>
        <translation>Cuenta ahora</translation>
    </message>
    <message>
        <source>It is a row of totals.</source>
        <translation>Es una fila de totales.</translation>
    </message>
    <message>
        <source>This till has not joined a server, so it knows no other tills.</source>
        <translation>Esta caja no se ha unido a un servidor, así que no conoce otras cajas.</translation>
    </message>
    <message>
        <source>Sharing between tills is off. An owner turns it on with &quot;settings share_in_store=yes&quot;.</source>
        <translation>Compartir entre cajas está desactivado. Un propietario lo activa con &quot;settings share_in_store=yes&quot;.</translation>
    </message>
    <message>
        <source>Sharing with other tills on %1</source>
        <translation>Compartiendo con otras cajas en %1</translation>
    </message>
    <message>
        <source>The other till has ended the connection. It may not know this till yet, or one of the two has been revoked.</source>
        <translation>La otra caja ha cortado la conexión. Puede que aún no conozca esta caja, o que una de las dos haya sido revocada.</translation>
    </message>
    <message>
        <source>Changes that were not taken, for lack of room or because their till is not known: %1.</source>
        <translation>Cambios no aceptados, por falta de espacio o porque su caja es desconocida: %1.</translation>
    </message>
    <message>
        <source>Share with the store&apos;s other tills until it is stopped.</source>
        <translation>Comparte con las otras cajas de la tienda hasta que se detenga.</translation>
    </message>
    <message>
        <source>Where to listen for them.</source>
        <translation>Dónde esperarlas.</translation>
    </message>
    <message>
        <source>Swap unsent work with another till, both ways.</source>
        <translation>Intercambia lo no enviado con otra caja, en ambos sentidos.</translation>
    </message>
    <message>
        <source>Where that till listens.</source>
        <translation>Dónde escucha esa caja.</translation>
    </message>
    <message>
        <source>Show or change the shop&apos;s settings.
They are name, prices_include_tax, tax_rounding, cash_rounding, locale, hide_decimals; address, postcode, city, country, phone, tax_number and receipt_footer for receipts; tenders, such as &quot;Voucher, Cheque&quot;; tips, cashback_limit, deposits_taxed and gift_receipts; gift_cards, gift_card_months, accounts, points_per_unit, point_value and offline_spend_limit; day_starts_at and day_ends_at, such as 23:55; share_in_store; scale_labels; idle_lock_minutes; pin_offline_hours; and long_offline_hours.</source>
        <translation>Muestra o cambia los ajustes del comercio.
Son name, prices_include_tax, tax_rounding, cash_rounding, locale, hide_decimals; address, postcode, city, country, phone, tax_number y receipt_footer para los tiques; tenders, como &quot;Vale, Cheque&quot;; tips, cashback_limit, deposits_taxed y gift_receipts; gift_cards, gift_card_months, accounts, points_per_unit, point_value y offline_spend_limit; day_starts_at y day_ends_at, como 23:55; share_in_store; scale_labels; idle_lock_minutes; pin_offline_hours; y long_offline_hours.</translation>
    </message>
    <message>
        <source>sharing between tills</source>
        <translation>compartir entre cajas</translation>
    </message>
    <message>
        <source>Two histories have come from till %1</source>
        <translation>Han llegado dos historiales de la caja %1</translation>
    </message>
    <message>
        <source>Another till has handed in work that %1 itself no longer has. That happens when it is restored from a backup, or its disk is copied. The sales of both are kept, and a few receipt numbers may appear twice. If nobody knows of a restore or a copy, revoke it.</source>
        <translation>Otra caja ha entregado datos que %1 ya no tiene. Ocurre cuando se restaura de una copia de seguridad o se copia su disco. Se conservan las ventas de ambas, y algunos números de tique pueden repetirse. Si nadie sabe de una restauración o una copia, revóquela.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not an address. Write it as 192.168.1.20:%2.</source>
        <translation>&quot;%1&quot; no es una dirección. Escríbala como 192.168.1.20:%2.</translation>
    </message>
    <message>
        <source>The other till has sent something that makes no sense.</source>
        <translation>La otra caja ha enviado algo sin sentido.</translation>
    </message>
    <message>
        <source>One of the two tills has been revoked, or is not of this store.</source>
        <translation>Una de las dos cajas ha sido revocada o no es de esta tienda.</translation>
    </message>
    <message>
        <source>This till has taken another number.</source>
        <translation>Esta caja ha tomado otro número.</translation>
    </message>
    <message>
        <source>This computer&apos;s TLS library cannot make a key for sharing between tills.</source>
        <translation>La biblioteca TLS de este ordenador no puede crear una clave para compartir entre cajas.</translation>
    </message>
    <message>
        <source>A &quot;public_key&quot; has 64 hex digits, and &quot;addresses&quot; at most %1 of the form HOST:PORT.</source>
        <translation>Una &quot;public_key&quot; tiene 64 dígitos hexadecimales, y &quot;addresses&quot; como mucho %1 con la forma HOST:PORT.</translation>
    </message>
    <message>
        <source>Let new tills on the same network find it, under this name.</source>
        <translation>Deja que las cajas nuevas de la misma red lo encuentren con este nombre.</translation>
    </message>
    <message>
        <source>A user&apos;s service has a private PostgreSQL, so it takes no --database.</source>
        <translation>Un servicio de usuario tiene su propio PostgreSQL, así que no admite --database.</translation>
    </message>
    <message>
        <source>No service has been set up in %1.</source>
        <translation>No hay ningún servicio configurado en %1.</translation>
    </message>
    <message>
        <source>No port is free on %1 (%2).</source>
        <translation>No hay ningún puerto libre en %1 (%2).</translation>
    </message>
    <message>
        <source>The service is running, on port %1.</source>
        <translation>El servicio está en marcha, en el puerto %1.</translation>
    </message>
    <message>
        <source>The service is not running.</source>
        <translation>El servicio no está en marcha.</translation>
    </message>
    <message>
        <source>Its last backup in %1 is of %2.</source>
        <translation>Su última copia en %1 es del %2.</translation>
    </message>
    <message>
        <source>It has no backup in %1 yet.</source>
        <translation>Aún no tiene ninguna copia en %1.</translation>
    </message>
    <message>
        <source>Give the address as numbers.</source>
        <translation>Indique la dirección en números.</translation>
    </message>
    <message>
        <source>Serve in the background as this user, with a backup each day. It remembers its options.</source>
        <translation>Sirve en segundo plano como este usuario, con una copia cada día. Recuerda sus opciones.</translation>
    </message>
    <message>
        <source>Where to listen (default: 0.0.0.0, on the first free port from 8471).</source>
        <translation>Dónde escuchar (por defecto: 0.0.0.0, en el primer puerto libre desde el 8471).</translation>
    </message>
    <message>
        <source>The folder for its backups (default: beside the data folder).</source>
        <translation>La carpeta para sus copias (por defecto: junto a la carpeta de datos).</translation>
    </message>
    <message>
        <source>Say whether the service runs, and when it was backed up.</source>
        <translation>Dice si el servicio está en marcha y cuándo se respaldó.</translation>
    </message>
    <message>
        <source>Stop the service until &quot;service start&quot;. Its data stays.</source>
        <translation>Detiene el servicio hasta «service start». Sus datos se conservan.</translation>
    </message>
    <message>
        <source>What the service itself runs.</source>
        <translation>Lo que ejecuta el propio servicio.</translation>
    </message>
    <message>
        <source>%1 cannot be read. Remove it, and set the service up again.</source>
        <translation>No se puede leer %1. Bórrelo y configure el servicio de nuevo.</translation>
    </message>
    <message>
        <source>The server did not start. %1</source>
        <translation>El servidor no ha arrancado. %1</translation>
    </message>
    <message>
        <source>The server is still starting. Try again in a few minutes.</source>
        <translation>El servidor aún está arrancando. Inténtelo de nuevo en unos minutos.</translation>
    </message>
    <message>
        <source>The server has not stopped yet. %1</source>
        <translation>El servidor aún no se ha detenido. %1</translation>
    </message>
    <message>
        <source>The service of %1 is running already.</source>
        <translation>El servicio de %1 ya está en marcha.</translation>
    </message>
    <message>
        <source>Invitation for a till</source>
        <translation>Invitación para una caja</translation>
    </message>
    <message>
        <source>On the new till, choose &quot;Join a server&quot; and scan this:</source>
        <translation>En la caja nueva, elija «Unirse a un servidor» y escanee esto:</translation>
    </message>
    <message>
        <source>Or scan each of these:</source>
        <translation>O escanee cada uno de estos:</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 de %2</translation>
    </message>
    <message>
        <source>Or type the address and the code:</source>
        <translation>O escriba la dirección y el código:</translation>
    </message>
    <message>
        <source>This till has a server already.</source>
        <translation>Esta caja ya tiene un servidor.</translation>
    </message>
    <message>
        <source>The server is not installed on this computer. Install the package evertill-server, and try again.</source>
        <translation>El servidor no está instalado en este equipo. Instale el paquete evertill-server e inténtelo de nuevo.</translation>
    </message>
    <message>
        <source>That barcode is not an invitation&apos;s.</source>
        <translation>Ese código de barras no es de una invitación.</translation>
    </message>
    <message>
        <source>Those barcodes are not all of one invitation. Scan each of one slip&apos;s again.</source>
        <translation>Esos códigos no son de una misma invitación. Escanee de nuevo todos los de un solo papel.</translation>
    </message>
    <message>
        <source>Its barcode cannot be drawn (%1).</source>
        <translation>No se puede dibujar su código de barras (%1).</translation>
    </message>
    <message>
        <source>Last reached the server %1</source>
        <translation>Último contacto con el servidor: %1</translation>
    </message>
    <message>
        <source>This till&apos;s unsent sales are also on %1.</source>
        <translation>Las ventas sin enviar de esta caja están también en %1.</translation>
    </message>
    <message>
        <source>This till holds unsent work of %1, and will send it to the server.</source>
        <translation>Esta caja guarda trabajo sin enviar de %1, y lo enviará al servidor.</translation>
    </message>
    <message>
        <source>Limit it to some of %1, with commas between (default: all).</source>
        <translation>Limitarla a algunos de %1, separados por comas (por defecto: todos).</translation>
    </message>
    <message>
        <source>--format takes hledger, csv or datev.</source>
        <translation>--format admite hledger, csv o datev.</translation>
    </message>
    <message>
        <source>Give each as NAME=VALUE, such as &quot;turnover 19=8400&quot;.</source>
        <translation>Indique cada uno como NOMBRE=VALOR, por ejemplo &quot;turnover 19=8400&quot;.</translation>
    </message>
    <message>
        <source>Write the bookkeeper&apos;s entries, one for each store and day.</source>
        <translation>Escribir los asientos para el contable, uno por tienda y día.</translation>
    </message>
    <message>
        <source>The file&apos;s format (default: csv for a name that ends so, and otherwise hledger).</source>
        <translation>El formato del archivo (por defecto: csv si el nombre acaba así, y si no hledger).</translation>
    </message>
    <message>
        <source>Show or set the journal&apos;s account numbers, and what DATEV asks for.</source>
        <translation>Mostrar o fijar los números de cuenta del diario y los datos que pide DATEV.</translation>
    </message>
    <message>
        <source>Issue a sale&apos;s invoice or a refund&apos;s credit note, unless it has one, and save it.
An invoice&apos;s own number names it too.</source>
        <translation>Emitir la factura de una venta o la rectificativa de un reembolso, si no la tiene, y guardarla.
También sirve el número de la propia factura.</translation>
    </message>
    <message>
        <source>Write it to this PDF file.</source>
        <translation>Escribir en este archivo PDF.</translation>
    </message>
    <message>
        <source>Write it to this file, as EN 16931 UBL.</source>
        <translation>Escribir en este archivo, como UBL según EN 16931.</translation>
    </message>
    <message>
        <source>Whom it is for, if the sale names nobody.</source>
        <translation>Para quién es, si la venta no nombra a nadie.</translation>
    </message>
    <message>
        <source>List the invoices and credit notes of all stores.</source>
        <translation>Listar las facturas y rectificativas de todas las tiendas.</translation>
    </message>
    <message>
        <source>Erased here. The server and the other tills follow as they sync.</source>
        <translation>Suprimido aquí. El servidor y las demás cajas lo harán al sincronizar.</translation>
    </message>
    <message>
        <source>The server did not give their purchases, so it has only those that this till holds.</source>
        <translation>El servidor no dio sus compras, así que solo constan las que tiene esta caja.</translation>
    </message>
    <message>
        <source>Ask the server for a customer&apos;s purchases in all stores.</source>
        <translation>Pedir al servidor las compras de un cliente en todas las tiendas.</translation>
    </message>
    <message>
        <source>Write all that the shop has on a customer, as JSON.</source>
        <translation>Escribir como JSON todo lo que el negocio tiene de un cliente.</translation>
    </message>
    <message>
        <source>Erase a customer everywhere. Their sales and invoices stay. It cannot be undone.</source>
        <translation>Suprimir a un cliente en todas partes. Sus ventas y facturas se conservan. No se puede deshacer.</translation>
    </message>
    <message>
        <source>Write a CSV&apos;s numbers and days as the shop does, with semicolons if it has a decimal comma.</source>
        <translation>Escribir los números y días del CSV como el negocio, con punto y coma si usa coma decimal.</translation>
    </message>
    <message>
        <source>Ask the server for a receipt that this till lacks.</source>
        <translation>Pedir al servidor un tique que falte en esta caja.</translation>
    </message>
    <message>
        <source>The server has no receipt %1. Its till may not have synced yet.</source>
        <translation>El servidor no tiene el tique %1. Puede que su caja aún no haya sincronizado.</translation>
    </message>
    <message>
        <source>%1 is another store&apos;s receipt. Add --any-store to ask the server for it.</source>
        <translation>%1 es un tique de otra tienda. Añada --any-store para pedirlo al servidor.</translation>
    </message>
    <message>
        <source>Nothing of that supplier&apos;s needs ordering.</source>
        <translation>No hace falta pedir nada a ese proveedor.</translation>
    </message>
    <message>
        <source>That store (default: this one).</source>
        <translation>Esa tienda (por defecto: esta).</translation>
    </message>
    <message>
        <source>List the purchase orders of all stores.</source>
        <translation>Listar los pedidos de todas las tiendas.</translation>
    </message>
    <message>
        <source>List what a store should order from a supplier.</source>
        <translation>Listar lo que una tienda debería pedir a un proveedor.</translation>
    </message>
    <message>
        <source>Make a purchase order of those products, or else of what is suggested.</source>
        <translation>Hacer un pedido de esos productos, o si no de lo sugerido.</translation>
    </message>
    <message>
        <source>Show a purchase order, and save it for its supplier.</source>
        <translation>Mostrar un pedido y guardarlo para su proveedor.</translation>
    </message>
    <message>
        <source>Receive those products of an order, or else all that is outstanding.</source>
        <translation>Recibir esos productos de un pedido, o si no todo lo pendiente.</translation>
    </message>
    <message>
        <source>Expect nothing more of an order.</source>
        <translation>No esperar nada más de un pedido.</translation>
    </message>
    <message>
        <source>For an owner: the store that the PIN is for, if it is not this one.</source>
        <translation>Para un propietario: la tienda para la que vale el PIN, si no es esta.</translation>
    </message>
    <message>
        <source>Join as an office, which has no till number and does not sell.</source>
        <translation>Unirse como oficina, que no tiene número de caja y no vende.</translation>
    </message>
    <message>
        <source>It is a part of the stocktake. Stock changes when that is finished.</source>
        <translation>Forma parte del inventario. El stock cambia cuando este termine.</translation>
    </message>
    <message>
        <source>Record a delivery.
SKU=QTY@COST gives what one cost.</source>
        <translation>Registrar una entrega.
SKU=QTY@COST indica lo que costó cada unidad.</translation>
    </message>
    <message>
        <source>Send stock back to a supplier.</source>
        <translation>Devolver stock a un proveedor.</translation>
    </message>
    <message>
        <source>That supplier.</source>
        <translation>Ese proveedor.</translation>
    </message>
    <message>
        <source>Show or set when one store orders a product (level), and up to what (target).</source>
        <translation>Mostrar o fijar cuándo pide una tienda un producto (level) y hasta cuánto (target).</translation>
    </message>
    <message>
        <source>This store has had no stocktake.</source>
        <translation>Esta tienda no ha hecho ningún inventario.</translation>
    </message>
    <message>
        <source>Start a stocktake of this store.
Until it is finished, &quot;stock count&quot; on any of its tills adds to it.</source>
        <translation>Empezar un inventario de esta tienda.
Hasta que termine, &quot;stock count&quot; en cualquiera de sus cajas se suma a él.</translation>
    </message>
    <message>
        <source>Only of this category.</source>
        <translation>Solo de esta categoría.</translation>
    </message>
    <message>
        <source>List what has and has not been counted; or the last stocktake&apos;s paper.</source>
        <translation>Listar lo contado y lo no contado, o el documento del último inventario.</translation>
    </message>
    <message>
        <source>Set the stock to what was counted, and keep the paper.</source>
        <translation>Ajustar el stock a lo contado y conservar el documento.</translation>
    </message>
    <message>
        <source>Set what nobody counted to nothing.</source>
        <translation>Poner a cero lo que nadie contó.</translation>
    </message>
    <message>
        <source>End the stocktake, and change no stock.</source>
        <translation>Terminar el inventario sin cambiar el stock.</translation>
    </message>
    <message>
        <source>DATEV needs your adviser&apos;s number and your number as their client. Give them under Books, Account numbers.</source>
        <translation>DATEV necesita el número de su asesor y su número de cliente. Indíquelos en Contabilidad, Números de cuenta.</translation>
    </message>
    <message>
        <source>DATEV takes no amounts with three decimals. Export the journal as CSV.</source>
        <translation>DATEV no admite importes con tres decimales. Exporte el diario como CSV.</translation>
    </message>
    <message>
        <source>DATEV needs a number, in digits, for these accounts: %1. Give them under Books, Account numbers.</source>
        <translation>DATEV necesita un número, en cifras, para estas cuentas: %1. Indíquelos en Contabilidad, Números de cuenta.</translation>
    </message>
    <message>
        <source>A DATEV file covers one financial year at most. Export each year by itself.</source>
        <translation>Un archivo DATEV abarca un ejercicio como máximo. Exporte cada año por separado.</translation>
    </message>
    <message>
        <source>Credited to your account.</source>
        <translation>Abonado en su cuenta.</translation>
    </message>
    <message>
        <source>Charged to your account.</source>
        <translation>Cargado en su cuenta.</translation>
    </message>
    <message>
        <source>No tax is charged on these items.</source>
        <translation>Estos artículos no llevan impuestos.</translation>
    </message>
    <message>
        <source>Send it as a PDF.</source>
        <translation>Envíela como PDF.</translation>
    </message>
    <message>
        <source>An electronic invoice needs the shop&apos;s tax number, and this one was issued without.</source>
        <translation>Una factura electrónica necesita el número fiscal del negocio, y esta se emitió sin él.</translation>
    </message>
    <message>
        <source>An electronic invoice cannot have amounts with three decimals.</source>
        <translation>Una factura electrónica no puede tener importes con tres decimales.</translation>
    </message>
    <message>
        <source>An electronic invoice cannot have a line that bears two taxes.</source>
        <translation>Una factura electrónica no puede tener una línea con dos impuestos.</translation>
    </message>
    <message>
        <source>Of store</source>
        <translation>De la tienda</translation>
    </message>
    <message>
        <source>until</source>
        <translation>hasta</translation>
    </message>
    <message>
        <source>returns in other stores, erasing customers</source>
        <translation>devoluciones en otras tiendas, supresión de clientes</translation>
    </message>
    <message>
        <source>&quot;part&quot; must be sale, shift, audit or notices.</source>
        <translation>&quot;part&quot; debe ser sale, shift, audit o notices.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; must be a date such as 2026-03-14.</source>
        <translation>&quot;%1&quot; debe ser una fecha como 2026-03-14.</translation>
    </message>
    <message>
        <source>The shop&apos;s permissions do not let you see other stores&apos; receipts. Ask a manager.</source>
        <translation>Sus permisos no le dejan ver tiques de otras tiendas. Pídaselo a un encargado.</translation>
    </message>
    <message>
        <source>Name a &quot;receipt&quot;.</source>
        <translation>Indique un &quot;receipt&quot;.</translation>
    </message>
    <message>
        <source>The server does not have that sale.</source>
        <translation>El servidor no tiene esa venta.</translation>
    </message>
    <message>
        <source>Another till has just refunded part of this sale. Check what goes back now.</source>
        <translation>Otra caja acaba de reembolsar parte de esta venta. Compruebe qué se devuelve ahora.</translation>
    </message>
    <message>
        <source>&quot;%1…&quot; is too long. Use at most %2 characters.</source>
        <translation>«%1…» es demasiado largo. Use como máximo %2 caracteres.</translation>
    </message>
    <message>
        <source>Brand</source>
        <translation>Marca</translation>
    </message>
    <message>
        <source>Supplier&apos;s code</source>
        <translation>Ref. del proveedor</translation>
    </message>
    <message>
        <source>Case size</source>
        <translation>Uds. por caja</translation>
    </message>
    <message>
        <source>Last paid for one</source>
        <translation>Último precio pagado por unidad</translation>
    </message>
    <message>
        <source>Cards</source>
        <translation>Tarjetas</translation>
    </message>
    <message>
        <source>Customers&apos; accounts</source>
        <translation>Cuentas de clientes</translation>
    </message>
    <message>
        <source>Deposits</source>
        <translation>Envases</translation>
    </message>
    <message>
        <source>Payouts</source>
        <translation>Abonos</translation>
    </message>
    <message>
        <source>Over and short</source>
        <translation>Descuadres de caja</translation>
    </message>
    <message>
        <source>Balances changed by hand</source>
        <translation>Saldos cambiados a mano</translation>
    </message>
    <message>
        <source>Balances spent through the API</source>
        <translation>Saldos gastados por la API</translation>
    </message>
    <message>
        <source>Clearing account, for DATEV</source>
        <translation>Cuenta puente, para DATEV</translation>
    </message>
    <message>
        <source>&quot;%1&quot; will not do. %2</source>
        <translation>«%1» no sirve. %2</translation>
    </message>
    <message>
        <source>An adviser&apos;s number has 4 to 7 digits.</source>
        <translation>Un número de asesor tiene de 4 a 7 cifras.</translation>
    </message>
    <message>
        <source>A client&apos;s number has 1 to 5 digits.</source>
        <translation>Un número de cliente tiene de 1 a 5 cifras.</translation>
    </message>
    <message>
        <source>Type a month from 1 to 12.</source>
        <translation>Escriba un mes del 1 al 12.</translation>
    </message>
    <message>
        <source>Type account numbers, with commas between.</source>
        <translation>Escriba números de cuenta separados por comas.</translation>
    </message>
    <message>
        <source>An account&apos;s number is one word of up to 20 digits and letters, such as 4000.</source>
        <translation>Un número de cuenta es una palabra de hasta 20 cifras y letras, como 4000.</translation>
    </message>
    <message>
        <source>The books have no account or setting &quot;%1&quot;.</source>
        <translation>La contabilidad no tiene la cuenta ni el ajuste «%1».</translation>
    </message>
    <message>
        <source>Turnover with no tax</source>
        <translation>Facturación sin impuestos</translation>
    </message>
    <message>
        <source>change the books&apos; accounts</source>
        <translation>cambiar las cuentas contables</translation>
    </message>
    <message>
        <source>That sale has no customer. Choose the one that the invoice is for.</source>
        <translation>Esa venta no tiene cliente. Elija para quién es la factura.</translation>
    </message>
    <message>
        <source>An invoice needs the address of %1, and cannot be changed afterwards. Add it under Customers.</source>
        <translation>Una factura necesita la dirección de %1 y después no se puede cambiar. Añádala en Clientes.</translation>
    </message>
    <message>
        <source>Credit note %1</source>
        <translation>Factura rectificativa %1</translation>
    </message>
    <message>
        <source>Invoice %1</source>
        <translation>Factura %1</translation>
    </message>
    <message>
        <source>Issued on %1</source>
        <translation>Emitida el %1</translation>
    </message>
    <message>
        <source>Each, net</source>
        <translation>Precio neto</translation>
    </message>
    <message>
        <source>Returned on %1, receipt %2</source>
        <translation>Devuelto el %1, tique %2</translation>
    </message>
    <message>
        <source>Supplied on %1, receipt %2</source>
        <translation>Entregado el %1, tique %2</translation>
    </message>
    <message>
        <source>It corrects invoice %1 of %2.</source>
        <translation>Rectifica la factura %1 del %2.</translation>
    </message>
    <message>
        <source>Paid back at the till: %1.</source>
        <translation>Reembolsado en caja: %1.</translation>
    </message>
    <message>
        <source>Paid at the till: %1.</source>
        <translation>Pagado en caja: %1.</translation>
    </message>
    <message>
        <source>Credited to your account: %1.</source>
        <translation>Abonado en su cuenta: %1.</translation>
    </message>
    <message>
        <source>Charged to your account: %1.</source>
        <translation>Cargado en su cuenta: %1.</translation>
    </message>
    <message>
        <source>Journal</source>
        <translation>Diario</translation>
    </message>
    <message>
        <source>Number</source>
        <translation>Número</translation>
    </message>
    <message>
        <source>Debit</source>
        <translation>Debe</translation>
    </message>
    <message>
        <source>Credit</source>
        <translation>Haber</translation>
    </message>
    <message>
        <source>%L1 of %L2 products had been done.</source>
        <translation>Se habían hecho %L1 de %L2 productos.</translation>
    </message>
    <message>
        <source>That makes more than %1 variants. Make it two products.</source>
        <translation>Eso da más de %1 variantes. Divídalo en dos productos.</translation>
    </message>
    <message>
        <source>Choose a supplier.</source>
        <translation>Elija un proveedor.</translation>
    </message>
    <message>
        <source>The shop has no supplier &quot;%1&quot;.</source>
        <translation>El negocio no tiene el proveedor «%1».</translation>
    </message>
    <message>
        <source>%1 is silent</source>
        <translation>%1 no da señales</translation>
    </message>
    <message>
        <source>%1 failed its proof of the day</source>
        <translation>Falló la comprobación del día de %1</translation>
    </message>
    <message>
        <source>Drawers in %1 were %2 short</source>
        <translation>En los cajones de %1 faltaron %2</translation>
    </message>
    <message>
        <source>Last 7 days</source>
        <translation>Últimos 7 días</translation>
    </message>
    <message>
        <source>A stocktake is under way</source>
        <translation>Hay un inventario en curso</translation>
    </message>
    <message>
        <source>A refund needs a credit note</source>
        <translation>Un reembolso necesita una rectificativa</translation>
    </message>
    <message>
        <source>A manager deals with them on a till there</source>
        <translation>Un encargado los atiende en una caja de allí</translation>
    </message>
    <message>
        <source>That covers too many sales. Choose fewer days.</source>
        <translation>Eso abarca demasiadas ventas. Elija menos días.</translation>
    </message>
    <message>
        <source>Order up to</source>
        <translation>Pedir hasta</translation>
    </message>
    <message>
        <source>That customer has been erased.</source>
        <translation>Ese cliente se ha suprimido.</translation>
    </message>
    <message>
        <source>This till has no such customer. They may have been erased.</source>
        <translation>Esta caja no tiene ese cliente. Puede que se haya suprimido.</translation>
    </message>
    <message>
        <source>erase a customer</source>
        <translation>suprimir a un cliente</translation>
    </message>
    <message>
        <source>They owe %1. Take that payment, or write it off, first.</source>
        <translation>Debe %1. Cobre antes ese importe o délo de baja.</translation>
    </message>
    <message>
        <source>They have %1 of store credit. Pay that out, or take it off, first.</source>
        <translation>Tiene %1 de saldo a favor. Págueselo o descuéntelo antes.</translation>
    </message>
    <message>
        <source>export a customer&apos;s data</source>
        <translation>exportar los datos de un cliente</translation>
    </message>
    <message>
        <source>Purchase order %1</source>
        <translation>Pedido %1</translation>
    </message>
    <message>
        <source>Your code</source>
        <translation>Su ref.</translation>
    </message>
    <message>
        <source>Our SKU</source>
        <translation>Nuestra ref.</translation>
    </message>
    <message>
        <source>Cases</source>
        <translation>Cajas</translation>
    </message>
    <message>
        <source>Each</source>
        <translation>Precio</translation>
    </message>
    <message>
        <source>Total, before tax</source>
        <translation>Total, sin impuestos</translation>
    </message>
    <message>
        <source>Ordered %1 by %2</source>
        <translation>Pedido el %1 por %2</translation>
    </message>
    <message>
        <source>Deliver to: %1</source>
        <translation>Entregar en: %1</translation>
    </message>
    <message>
        <source>Please give the order&apos;s number on your delivery note and your invoice.</source>
        <translation>Indique el número del pedido en su albarán y en su factura.</translation>
    </message>
    <message>
        <source>Partly received</source>
        <translation>Recibido en parte</translation>
    </message>
    <message>
        <source>Ordered</source>
        <translation>Pedido</translation>
    </message>
    <message>
        <source>Received</source>
        <translation>Recibido</translation>
    </message>
    <message>
        <source>Closed short</source>
        <translation>Cerrado incompleto</translation>
    </message>
    <message>
        <source>Cancelled</source>
        <translation>Cancelado</translation>
    </message>
    <message>
        <source>This till knows of no order %1.</source>
        <translation>Esta caja no conoce el pedido %1.</translation>
    </message>
    <message>
        <source>order goods</source>
        <translation>pedir mercancía</translation>
    </message>
    <message>
        <source>Nothing more of %1 is expected.</source>
        <translation>No se espera nada más de %1.</translation>
    </message>
    <message>
        <source>%1 is for %2. Receive it on a till there.</source>
        <translation>%1 es para %2. Recíbalo en una caja de allí.</translation>
    </message>
    <message>
        <source>It lacks whatever these tills have not sent since they were last heard: %1.</source>
        <translation>Falta lo que estas cajas no hayan enviado desde su último contacto: %1.</translation>
    </message>
    <message>
        <source>Less the net that is under two taxes</source>
        <translation>Menos el neto sujeto a dos impuestos</translation>
    </message>
    <message>
        <source>Store</source>
        <translation>Tienda</translation>
    </message>
    <message>
        <source>Deposits, payouts and balances</source>
        <translation>Envases, abonos y saldos</translation>
    </message>
    <message>
        <source>Takings</source>
        <translation>Ingresos</translation>
    </message>
    <message>
        <source>No customer</source>
        <translation>Sin cliente</translation>
    </message>
    <message>
        <source>Erased customer</source>
        <translation>Cliente suprimido</translation>
    </message>
    <message>
        <source>No tax, and not turnover</source>
        <translation>Sin impuestos, fuera de la facturación</translation>
    </message>
    <message>
        <source>No supplier</source>
        <translation>Sin proveedor</translation>
    </message>
    <message>
        <source>%1: more went out than was in stock</source>
        <translation>%1: salió más de lo que había en stock</translation>
    </message>
    <message>
        <source>Its stock in this store fell to %1 (%2). A delivery may not have been entered, so count it and correct the level.</source>
        <translation>Su stock en esta tienda bajó a %1 (%2). Puede que falte registrar una entrega: cuéntelo y corrija el nivel.</translation>
    </message>
    <message>
        <source>Two invoices have the number %1</source>
        <translation>Dos facturas tienen el número %1</translation>
    </message>
    <message>
        <source>They are for the receipts %1 and %2. Their till was restored or copied, and issued the second before it had synced. Neither can be changed, so tell your bookkeeper.</source>
        <translation>Son de los tiques %1 y %2. Su caja se restauró o se copió, y emitió la segunda antes de sincronizar. Ninguna se puede cambiar: avise a su contable.</translation>
    </message>
    <message>
        <source>%1 was invoiced twice</source>
        <translation>%1 se facturó dos veces</translation>
    </message>
    <message>
        <source>Two tills that had not synced issued %1 and %2. Neither can be changed, so tell the customer and your bookkeeper which one counts.</source>
        <translation>Dos cajas sin sincronizar emitieron %1 y %2. Ninguna se puede cambiar: diga al cliente y a su contable cuál vale.</translation>
    </message>
    <message>
        <source>This computer is an office. It has no drawer, and does not sell or refund.</source>
        <translation>Este ordenador es una oficina. No tiene cajón, y no vende ni reembolsa.</translation>
    </message>
    <message>
        <source>Till %1 is refunding what is left of %2.</source>
        <translation>La caja %1 está reembolsando lo que queda de %2.</translation>
    </message>
    <message>
        <source>That receipt is another store&apos;s, so only the server has it, and the server cannot be reached.</source>
        <translation>Ese tique es de otra tienda. Solo lo tiene el servidor, que no responde.</translation>
    </message>
    <message>
        <source>This till does not hold that receipt, and the server cannot be reached.</source>
        <translation>Esta caja no tiene ese tique, y el servidor no responde.</translation>
    </message>
    <message>
        <source>Refund it once the till is online. A return without a receipt pays today&apos;s price, and leaves the receipt open to a second refund.</source>
        <translation>Reembólselo cuando la caja tenga conexión. Una devolución sin tique paga el precio de hoy y deja el tique abierto a un segundo reembolso.</translation>
    </message>
    <message>
        <source>Only the server has their purchases in other stores, and it cannot be reached.</source>
        <translation>Solo el servidor tiene sus compras en otras tiendas, y no responde.</translation>
    </message>
    <message>
        <source>The server must set these goods aside first, and it cannot be reached. Nothing has been paid.</source>
        <translation>El servidor debe reservar antes estos artículos, y no responde. No se ha pagado nada.</translation>
    </message>
    <message>
        <source>release another till&apos;s refund</source>
        <translation>liberar el reembolso de otra caja</translation>
    </message>
    <message>
        <source>This till holds a shop, so it cannot become an office. Join from an empty data folder instead.</source>
        <translation>Esta caja contiene un negocio y no puede ser una oficina. Únase desde una carpeta de datos vacía.</translation>
    </message>
    <message>
        <source>Everything</source>
        <translation>Todo</translation>
    </message>
    <message>
        <source>Products and prices</source>
        <translation>Productos y precios</translation>
    </message>
    <message>
        <source>Customers</source>
        <translation>Clientes</translation>
    </message>
    <message>
        <source>Balances</source>
        <translation>Saldos</translation>
    </message>
    <message>
        <source>Staff and audit</source>
        <translation>Personal y auditoría</translation>
    </message>
    <message>
        <source>The shop&apos;s own tables</source>
        <translation>Tablas propias del negocio</translation>
    </message>
    <message>
        <source>approve finding or refunding another store&apos;s receipt</source>
        <translation>aprobar la búsqueda o el reembolso de un tique de otra tienda</translation>
    </message>
    <message>
        <source>Find and refund other stores&apos; receipts</source>
        <translation>Buscar y reembolsar tiques de otras tiendas</translation>
    </message>
    <message>
        <source>You have no access to that store. Ask the shop&apos;s owner.</source>
        <translation>No tiene acceso a esa tienda. Pídaselo al propietario.</translation>
    </message>
    <message>
        <source>None yet</source>
        <translation>Aún no hay nada</translation>
    </message>
    <message>
        <source>%1: agreed, at %2</source>
        <translation>%1: coincide, con %2</translation>
    </message>
    <message>
        <source>%1: the server&apos;s sales differ</source>
        <translation>%1: las ventas del servidor difieren</translation>
    </message>
    <message>
        <source>Sent back to its supplier</source>
        <translation>Devuelto a su proveedor</translation>
    </message>
    <message>
        <source>That order is not for this store.</source>
        <translation>Ese pedido no es para esta tienda.</translation>
    </message>
    <message>
        <source>%1 (%2 of %3)</source>
        <translation>%1 (%2 de %3)</translation>
    </message>
    <message>
        <source>This store has less in stock than that: %1.</source>
        <translation>Esta tienda tiene menos stock: %1.</translation>
    </message>
    <message>
        <source>Return to %1</source>
        <translation>Devolución a %1</translation>
    </message>
    <message>
        <source>No stocktake is under way in this store. Another till may have ended it.</source>
        <translation>No hay ningún inventario en curso en esta tienda. Puede que otra caja lo haya terminado.</translation>
    </message>
    <message>
        <source>Stocktake</source>
        <translation>Inventario</translation>
    </message>
    <message>
        <source>Stocktake of %1</source>
        <translation>Inventario del %1</translation>
    </message>
    <message>
        <source>Under way</source>
        <translation>En curso</translation>
    </message>
    <message>
        <source>Abandoned</source>
        <translation>Abandonado</translation>
    </message>
    <message>
        <source>Counted: %L1</source>
        <translation>Contados: %L1</translation>
    </message>
    <message>
        <source>Not counted: %L1</source>
        <translation>Sin contar: %L1</translation>
    </message>
    <message>
        <source>Counted on</source>
        <translation>Contado en</translation>
    </message>
    <message>
        <source>A stocktake is under way in this store already.</source>
        <translation>Ya hay un inventario en curso en esta tienda.</translation>
    </message>
    <message>
        <source>Nothing has been counted yet.</source>
        <translation>Aún no se ha contado nada.</translation>
    </message>
    <message>
        <source>This till holds no stock movements from before %1. The server has them, so ask that.</source>
        <translation>Esta caja no tiene movimientos de stock anteriores al %1. Consulte al servidor, que los tiene.</translation>
    </message>
    <message>
        <source>What %1 held at the end of %2, at the costs of then.</source>
        <translation>Lo que tenía %1 al final del %2, a los costes de entonces.</translation>
    </message>
    <message>
        <source>Several</source>
        <translation>Varios</translation>
    </message>
    <message>
        <source>%L1 variants</source>
        <translation>%L1 variantes</translation>
    </message>
    <message>
        <source>Receipts</source>
        <translation>Tiques</translation>
    </message>
    <message>
        <source>Only the newest %L1 are listed.</source>
        <translation>Solo se listan los %L1 más recientes.</translation>
    </message>
    <message>
        <source>Shifts</source>
        <translation>Turnos</translation>
    </message>
    <message>
        <source>Shift</source>
        <translation>Turno</translation>
    </message>
    <message>
        <source>Over or short</source>
        <translation>Descuadre</translation>
    </message>
    <message>
        <source>Audit</source>
        <translation>Auditoría</translation>
    </message>
    <message>
        <source>Who</source>
        <translation>Quién</translation>
    </message>
    <message>
        <source>Notices</source>
        <translation>Avisos</translation>
    </message>
    <message>
        <source>Those that are open, of any day. A manager deals with them on a till of their store.</source>
        <translation>Los pendientes, de cualquier día. Un encargado los atiende en una caja de su tienda.</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Hora</translation>
    </message>
    <message>
        <source>In stock</source>
        <translation>En stock</translation>
    </message>
    <message>
        <source>On order</source>
        <translation>Pedido</translation>
    </message>
    <message>
        <source>Sold in %1 days</source>
        <translation>Vendido en %1 días</translation>
    </message>
    <message>
        <source>Reorder at</source>
        <translation>Stock mínimo</translation>
    </message>
    <message>
        <source>Up to</source>
        <translation>Hasta</translation>
    </message>
    <message>
        <source>To order</source>
        <translation>A pedir</translation>
    </message>
    <message>
        <source>Saved as %1, with 1 row.</source>
        <translation>Guardado como %1, con 1 fila.</translation>
    </message>
    <message>
        <source>Saved as %1, with %2 rows.</source>
        <translation>Guardado como %1, con %2 filas.</translation>
    </message>
    <message>
        <source>An office, which does not sell</source>
        <translation>Una oficina, que no vende</translation>
    </message>
    <message>
        <source>Nothing was waiting then</source>
        <translation>No tenía nada pendiente</translation>
    </message>
    <message>
        <source>Still to send then: %L1</source>
        <translation>Pendiente de enviar entonces: %L1</translation>
    </message>
    <message>
        <source>Last proof: %1</source>
        <translation>Última comprobación: %1</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a scope. Use some of %2.</source>
        <translation>«%1» no es un ámbito. Use algunos de %2.</translation>
    </message>
    <message>
        <source>A &quot;proof&quot; needs a &quot;day&quot; and a &quot;total&quot;.</source>
        <translation>Un &quot;proof&quot; necesita &quot;day&quot; y &quot;total&quot;.</translation>
    </message>
    <message>
        <source>Only an owner can set a PIN for another store.</source>
        <translation>Solo un propietario puede fijar un PIN para otra tienda.</translation>
    </message>
    <message>
        <source>This key lacks the scope &quot;%1&quot;. An owner can make one that has it.</source>
        <translation>A esta clave le falta el ámbito «%1». Un propietario puede crear una que lo tenga.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; cannot narrow the table %2.</source>
        <translation>&quot;%1&quot; no puede filtrar la tabla %2.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; needs a value, of one short line.</source>
        <translation>&quot;%1&quot; necesita un valor de una línea corta.</translation>
    </message>
    <message>
        <source>The sales of %1 on %2 do not balance, by %3. Let its tills sync, and try again.</source>
        <translation>Las ventas de %1 del %2 descuadran en %3. Deje que sus cajas sincronicen y reinténtelo.</translation>
    </message>
    <message>
        <source>Account</source>
        <comment>in the books</comment>
        <translation>Cuenta</translation>
    </message>
    <message>
        <source>Not counted</source>
        <comment>in a stocktake</comment>
        <translation>Sin contar</translation>
    </message>
    <message>
        <source>A payment on account gets no invoice. Invoice the sales that it pays for.</source>
        <translation>Un pago a cuenta no lleva factura. Facture las ventas que paga.</translation>
    </message>
    <message>
        <source>The goods that come back are no longer set aside for this till.</source>
        <translation>Los artículos devueltos ya no están reservados para esta caja.</translation>
    </message>
    <message>
        <source>Till %1 has begun to refund part of %2. Wait until it has finished and synced.</source>
        <translation>La caja %1 ha empezado a reembolsar parte de %2. Espere a que termine y sincronice.</translation>
    </message>
    <message>
        <source>Another till has just refunded part of this sale. Let this till sync, and check what goes back then.</source>
        <translation>Otra caja acaba de reembolsar parte de esta venta. Deje que esta caja sincronice y compruebe entonces qué se devuelve.</translation>
    </message>
    <message>
        <source>The shop had no supplier &quot;%1&quot;, so it has been added.</source>
        <translation>El negocio no tenía el proveedor «%1», así que se ha añadido.</translation>
    </message>
    <message>
        <source>Incomplete</source>
        <translation>Incompleto</translation>
    </message>
    <message>
        <source>The store %1 has no address yet. An owner gives it under Lists, Stores.</source>
        <translation>La tienda %1 aún no tiene dirección. Un propietario la indica en Listas, Tiendas.</translation>
    </message>
    <message>
        <source>The store %1 has no country yet. An owner gives it under Lists, Stores.</source>
        <translation>La tienda %1 aún no tiene país. Un propietario lo indica en Listas, Tiendas.</translation>
    </message>
    <message>
        <source>The customer must sign the shop&apos;s copy of the slip.</source>
        <translation>El cliente debe firmar la copia del comercio.</translation>
    </message>
    <message>
        <source>Say what you find with &quot;terminal recover --paid&quot; or &quot;--not-paid&quot;.</source>
        <translation>Indique lo que encuentre con &quot;terminal recover --paid&quot; o &quot;--not-paid&quot;.</translation>
    </message>
    <message>
        <source>An earlier card payment had gone through, and is now settled. Nothing new was done.</source>
        <translation>Un pago con tarjeta anterior se había realizado y ya está resuelto. No se ha hecho nada nuevo.</translation>
    </message>
    <message>
        <source>Do not ask the card terminal. You refund the card yourself.</source>
        <translation>No usar el datáfono. Usted mismo reembolsa a la tarjeta.</translation>
    </message>
    <message>
        <source>This till has no card terminal.</source>
        <translation>Esta caja no tiene datáfono.</translation>
    </message>
    <message>
        <source>Give zvt or adyen and the terminal&apos;s address, or none.</source>
        <translation>Indique zvt o adyen y la dirección del datáfono, o none.</translation>
    </message>
    <message>
        <source>The shared key&apos;s passphrase: </source>
        <translation>Frase de paso de la clave compartida: </translation>
    </message>
    <message>
        <source>Terminal %1 answers.</source>
        <translation>El datáfono %1 responde.</translation>
    </message>
    <message>
        <source>Give --paid or --not-paid, not both.</source>
        <translation>Indique --paid o --not-paid, no ambos.</translation>
    </message>
    <message>
        <source>No payment was open.</source>
        <translation>No había ningún pago pendiente.</translation>
    </message>
    <message>
        <source>It went through.</source>
        <translation>La operación se realizó.</translation>
    </message>
    <message>
        <source>It did not go through.</source>
        <translation>La operación no se realizó.</translation>
    </message>
    <message>
        <source>--%1 takes one of %2.</source>
        <translation>--%1 admite uno de estos: %2.</translation>
    </message>
    <message>
        <source>A simulated terminal is at %1. It moves no money.</source>
        <translation>Hay un datáfono simulado en %1. No mueve dinero.</translation>
    </message>
    <message>
        <source>Its id is %1, its key&apos;s is &quot;%2&quot;, and the passphrase is &quot;%3&quot;.</source>
        <translation>Su identificador es %1, el de su clave es «%2» y la frase de paso es «%3».</translation>
    </message>
    <message>
        <source>This till has no scale.</source>
        <translation>Esta caja no tiene balanza.</translation>
    </message>
    <message>
        <source>Set this till&apos;s card terminal.
ZVT&apos;s password, or Adyen&apos;s passphrase, comes from EVERTILL_TERMINAL_SECRET.</source>
        <translation>Configurar el datáfono de esta caja.
La contraseña de ZVT, o la frase de paso de Adyen, se toma de EVERTILL_TERMINAL_SECRET.</translation>
    </message>
    <message>
        <source>Adyen: the terminal&apos;s id, such as V400m-123456789.</source>
        <translation>Adyen: el identificador del datáfono, como V400m-123456789.</translation>
    </message>
    <message>
        <source>Adyen: the shared key&apos;s identifier.</source>
        <translation>Adyen: el identificador de la clave compartida.</translation>
    </message>
    <message>
        <source>Adyen: the shared key&apos;s version.</source>
        <translation>Adyen: la versión de la clave compartida.</translation>
    </message>
    <message>
        <source>Adyen: the file of the root certificate.</source>
        <translation>Adyen: el archivo del certificado raíz.</translation>
    </message>
    <message>
        <source>Show this till&apos;s card terminal.</source>
        <translation>Mostrar el datáfono de esta caja.</translation>
    </message>
    <message>
        <source>Check that the card terminal answers. It moves no money.</source>
        <translation>Comprobar que el datáfono responde. No mueve dinero.</translation>
    </message>
    <message>
        <source>Settle a card payment or refund that broke off, and finish its sale if it was paid.</source>
        <translation>Resolver un pago o reembolso con tarjeta interrumpido, y terminar su venta si se pagó.</translation>
    </message>
    <message>
        <source>If the terminal cannot say: you have seen that it went through.</source>
        <translation>Si el datáfono no lo sabe: usted ha visto que se realizó.</translation>
    </message>
    <message>
        <source>If the terminal cannot say: you have seen that it did not.</source>
        <translation>Si el datáfono no lo sabe: usted ha visto que no se realizó.</translation>
    </message>
    <message>
        <source>Play a card terminal on this computer, for practice, until stopped.</source>
        <translation>Simular un datáfono en este ordenador, para practicar, hasta que se detenga.</translation>
    </message>
    <message>
        <source>Where it listens (default: any free one).</source>
        <translation>El puerto (por defecto, cualquiera libre).</translation>
    </message>
    <message>
        <source>The shop&apos;s currency.</source>
        <translation>La moneda del negocio.</translation>
    </message>
    <message>
        <source>pays, declined, cancels or waits.</source>
        <translation>pays, declined, cancels o waits.</translation>
    </message>
    <message>
        <source>How long the customer takes.</source>
        <translation>Cuánto tarda el cliente.</translation>
    </message>
    <message>
        <source>What the customer adds, if the shop takes tips.</source>
        <translation>Lo que añade el cliente, si el negocio acepta propinas.</translation>
    </message>
    <message>
        <source>The most that the card pays.</source>
        <translation>Lo máximo que paga la tarjeta.</translation>
    </message>
    <message>
        <source>A habit of some real terminals. It may be repeated.</source>
        <translation>Una peculiaridad de algunos datáfonos reales. Se puede repetir.</translation>
    </message>
    <message>
        <source>Set this till&apos;s scale.</source>
        <translation>Configurar la balanza de esta caja.</translation>
    </message>
    <message>
        <source>The port&apos;s speed.</source>
        <translation>La velocidad del puerto.</translation>
    </message>
    <message>
        <source>What a Toledo scale weighs in: kg or lb.</source>
        <translation>En qué pesa una balanza Toledo: kg o lb.</translation>
    </message>
    <message>
        <source>Give the steady weight on the scale.</source>
        <translation>Dar el peso estable que hay en la balanza.</translation>
    </message>
    <message>
        <source>The scale does not answer. Check its cable, its protocol and its speed.</source>
        <translation>La balanza no responde. Compruebe el cable, el protocolo y la velocidad.</translation>
    </message>
    <message>
        <source>%1 cannot be opened (%2).</source>
        <translation>No se puede abrir %1 (%2).</translation>
    </message>
    <message>
        <source>The scale&apos;s answer could not be understood. Check its protocol.</source>
        <translation>No se entendió la respuesta de la balanza. Compruebe el protocolo.</translation>
    </message>
    <message>
        <source>The card terminal has rejected the till&apos;s message. Check the terminal&apos;s id and the shared key in Settings.</source>
        <translation>El datáfono ha rechazado el mensaje de la caja. Compruebe en Ajustes su identificador y la clave compartida.</translation>
    </message>
    <message>
        <source>The terminal is working…</source>
        <translation>El datáfono está trabajando…</translation>
    </message>
    <message>
        <source>Waiting for the card…</source>
        <translation>Esperando la tarjeta…</translation>
    </message>
    <message>
        <source>Another terminal now answers at that address.</source>
        <translation>Ahora responde otro datáfono en esa dirección.</translation>
    </message>
    <message>
        <source>It broke off, and the terminal says that it did not go through.</source>
        <translation>Se interrumpió, y el datáfono dice que no se realizó.</translation>
    </message>
    <message>
        <source>The customer is using the terminal…</source>
        <translation>El cliente está usando el datáfono…</translation>
    </message>
    <message>
        <source>The terminal cannot say what became of it.</source>
        <translation>El datáfono no puede decir qué pasó.</translation>
    </message>
    <message>
        <source>The terminal gave no total.</source>
        <translation>El datáfono no dio ningún total.</translation>
    </message>
    <message>
        <source>It was cancelled.</source>
        <translation>Se canceló.</translation>
    </message>
    <message>
        <source>The card terminal is busy. Finish what it shows, and try again.</source>
        <translation>El datáfono está ocupado. Termine lo que muestra y vuelva a intentarlo.</translation>
    </message>
    <message>
        <source>The terminal cannot reach the bank.</source>
        <translation>El datáfono no puede conectar con el banco.</translation>
    </message>
    <message>
        <source>The card was declined (%1).</source>
        <translation>La tarjeta fue denegada (%1).</translation>
    </message>
    <message>
        <source>The terminal refused it (%1).</source>
        <translation>El datáfono lo rechazó (%1).</translation>
    </message>
    <message>
        <source>The card terminal&apos;s answer could not be understood.</source>
        <translation>No se entendió la respuesta del datáfono.</translation>
    </message>
    <message>
        <source>The terminal&apos;s last result is for another amount.</source>
        <translation>El último resultado del datáfono es de otro importe.</translation>
    </message>
    <message>
        <source>This computer&apos;s TLS library cannot make a certificate.</source>
        <translation>La biblioteca TLS de este ordenador no puede crear un certificado.</translation>
    </message>
    <message>
        <source>A terminal is zvt or adyen.</source>
        <translation>Un datáfono es zvt o adyen.</translation>
    </message>
    <message>
        <source>The port %1 is in use.</source>
        <translation>El puerto %1 está en uso.</translation>
    </message>
    <message>
        <source>The till stopped waiting for the terminal.</source>
        <translation>La caja dejó de esperar al datáfono.</translation>
    </message>
    <message>
        <source>The card terminal has stopped answering.</source>
        <translation>El datáfono ha dejado de responder.</translation>
    </message>
    <message>
        <source>The card terminal at %1 does not answer. Check that it is on, and on the shop&apos;s network.</source>
        <translation>El datáfono en %1 no responde. Compruebe que está encendido y en la red del negocio.</translation>
    </message>
    <message>
        <source>The card terminal did not set up an encrypted connection.</source>
        <translation>El datáfono no estableció una conexión cifrada.</translation>
    </message>
    <message>
        <source>it is for %1</source>
        <translation>es para %1</translation>
    </message>
    <message>
        <source>The card terminal&apos;s certificate is not trusted (%1). Check the terminal&apos;s id and the root certificate in Settings.</source>
        <translation>El certificado del datáfono no es de confianza (%1). Compruebe en Ajustes su identificador y el certificado raíz.</translation>
    </message>
    <message>
        <source>Asking the bank…</source>
        <translation>Consultando al banco…</translation>
    </message>
    <message>
        <source>The card can be taken out.</source>
        <translation>Ya se puede retirar la tarjeta.</translation>
    </message>
    <message>
        <source>Wrong PIN. The customer can try again.</source>
        <translation>PIN incorrecto. El cliente puede volver a intentarlo.</translation>
    </message>
    <message>
        <source>The card terminal has turned the till away (code %1). Check its password in Settings.</source>
        <translation>El datáfono ha rechazado a la caja (código %1). Compruebe su contraseña en Ajustes.</translation>
    </message>
    <message>
        <source>This terminal cannot be stopped from here. Press its red key.</source>
        <translation>Este datáfono no se puede detener desde aquí. Pulse su tecla roja.</translation>
    </message>
    <message>
        <source>The card terminal does not work in this shop&apos;s currency.</source>
        <translation>El datáfono no trabaja con la moneda de este negocio.</translation>
    </message>
    <message>
        <source>The terminal says that this payment has been reversed already.</source>
        <translation>El datáfono dice que este pago ya fue anulado.</translation>
    </message>
    <message>
        <source>The card could not be read.</source>
        <translation>No se pudo leer la tarjeta.</translation>
    </message>
    <message>
        <source>The card has expired.</source>
        <translation>La tarjeta ha caducado.</translation>
    </message>
    <message>
        <source>That is more than the terminal can take.</source>
        <translation>Es más de lo que admite el datáfono.</translation>
    </message>
    <message>
        <source>The terminal answered with another amount, so the till turned that down.</source>
        <translation>El datáfono respondió con otro importe, así que la caja lo rechazó.</translation>
    </message>
    <message>
        <source>The scale cannot weigh in &quot;%1&quot;. Type the weight.</source>
        <translation>La balanza no puede pesar en «%1». Escriba el peso.</translation>
    </message>
    <message>
        <source>The scale does not answer. Type the weight.</source>
        <translation>La balanza no responde. Escriba el peso.</translation>
    </message>
    <message>
        <source>The scale reports a fault. Type the weight.</source>
        <translation>La balanza indica un fallo. Escriba el peso.</translation>
    </message>
    <message>
        <source>The scale is below zero. Empty it, and set it to zero.</source>
        <translation>La balanza está bajo cero. Vacíela y póngala a cero.</translation>
    </message>
    <message>
        <source>That is too heavy for the scale. Weigh it in parts.</source>
        <translation>Pesa demasiado para la balanza. Péselo por partes.</translation>
    </message>
    <message>
        <source>The scale is moving…</source>
        <translation>La balanza se está moviendo…</translation>
    </message>
    <message>
        <source>Put it on the scale.</source>
        <translation>Póngalo en la balanza.</translation>
    </message>
    <message>
        <source>That is still the last item&apos;s weight. Empty the scale first.</source>
        <translation>Sigue siendo el peso del artículo anterior. Vacíe primero la balanza.</translation>
    </message>
    <message>
        <source>That weighs no more than its packaging.</source>
        <translation>No pesa más que su envase.</translation>
    </message>
    <message>
        <source>Another till has refunded part of this sale meanwhile.</source>
        <translation>Entretanto, otra caja ha reembolsado parte de esta venta.</translation>
    </message>
    <message>
        <source>Tare</source>
        <translation>Tara</translation>
    </message>
    <message>
        <source>Broken-off payment taken as paid</source>
        <translation>Pago interrumpido dado por pagado</translation>
    </message>
    <message>
        <source>Check a card refund of %1</source>
        <translation>Compruebe un reembolso a tarjeta de %1</translation>
    </message>
    <message>
        <source>Check a card payment of %1</source>
        <translation>Compruebe un pago con tarjeta de %1</translation>
    </message>
    <message>
        <source>Till %1 asked its terminal for it on %2, and the terminal could not say what became of it.</source>
        <translation>La caja %1 lo pidió a su datáfono el %2, y este no pudo decir qué pasó.</translation>
    </message>
    <message>
        <source>Nobody has said yet whether it went through.</source>
        <translation>Nadie ha dicho aún si se realizó.</translation>
    </message>
    <message>
        <source>%1 said that it went through.</source>
        <translation>%1 dijo que se realizó.</translation>
    </message>
    <message>
        <source>%1 said that it did not go through.</source>
        <translation>%1 dijo que no se realizó.</translation>
    </message>
    <message>
        <source>Look for it in the terminal&apos;s list or on your card statement. If that says otherwise, put it right with the customer on the terminal itself.</source>
        <translation>Búsquelo en la lista del datáfono o en su extracto de tarjetas. Si allí dice otra cosa, corríjalo con el cliente en el propio datáfono.</translation>
    </message>
    <message>
        <source>A card refund of %1 has no receipt</source>
        <translation>Un reembolso a tarjeta de %1 no tiene tique</translation>
    </message>
    <message>
        <source>A card payment of %1 has no sale</source>
        <translation>Un pago con tarjeta de %1 no tiene venta</translation>
    </message>
    <message>
        <source>The terminal of till %1 made it on %2, with the reference %3, and the till could not record it. Record it now with a card by hand, or undo it on the terminal itself.</source>
        <translation>El datáfono de la caja %1 lo hizo el %2, con la referencia %3, y la caja no pudo registrarlo. Regístrelo ahora con tarjeta a mano, o deshágalo en el propio datáfono.</translation>
    </message>
    <message>
        <source>Till %1 and its card terminal differ</source>
        <translation>La caja %1 y su datáfono no coinciden</translation>
    </message>
    <message>
        <source>Compare the terminal&apos;s list with the shift&apos;s receipts. A card may have been taken or refunded on the terminal alone, or the terminal may have ended its day by itself.</source>
        <translation>Compare la lista del datáfono con los tiques del turno. Puede que se cobrara o reembolsara una tarjeta solo en el datáfono, o que este hiciera su cierre por sí mismo.</translation>
    </message>
    <message>
        <source>One card payment of %1 is on two receipts</source>
        <translation>Un pago con tarjeta de %1 está en dos tiques</translation>
    </message>
    <message>
        <source>The terminal made it once, and these receipts have it: %1. Their till was restored or copied in the middle of the payment. Refund one of them with a card by hand, and pay nothing back.</source>
        <translation>El datáfono lo hizo una vez, y figura en estos tiques: %1. Su caja se restauró o se copió en mitad del pago. Reembolse uno de ellos con tarjeta a mano, sin devolver nada.</translation>
    </message>
    <message>
        <source>A scale is toledo, nci or cas.</source>
        <translation>Una balanza es toledo, nci o cas.</translation>
    </message>
    <message>
        <source>Type the scale&apos;s port, such as /dev/ttyUSB0.</source>
        <translation>Escriba el puerto de la balanza, como /dev/ttyUSB0.</translation>
    </message>
    <message>
        <source>A scale&apos;s speed is 1200, 2400, 4800, 9600, 19200 or 38400.</source>
        <translation>La velocidad de una balanza es 1200, 2400, 4800, 9600, 19200 o 38400.</translation>
    </message>
    <message>
        <source>A scale weighs in kg or lb.</source>
        <translation>Una balanza pesa en kg o lb.</translation>
    </message>
    <message>
        <source>change the scale</source>
        <translation>cambiar la balanza</translation>
    </message>
    <message>
        <source>The card terminal has not finished with a payment. Settle that first.</source>
        <translation>El datáfono no ha terminado con un pago. Resuélvalo primero.</translation>
    </message>
    <message>
        <source>By hand</source>
        <translation>A mano</translation>
    </message>
    <message>
        <source>Weight typed</source>
        <translation>Peso manual</translation>
    </message>
    <message>
        <source>Card terminal</source>
        <translation>Datáfono</translation>
    </message>
    <message>
        <source>Through the till</source>
        <translation>A través de la caja</translation>
    </message>
    <message>
        <source>The terminal did not end its day.</source>
        <translation>El datáfono no hizo su cierre.</translation>
    </message>
    <message>
        <source>The terminal&apos;s total</source>
        <translation>Total del datáfono</translation>
    </message>
    <message>
        <source>The terminal was never asked.</source>
        <translation>Nunca se pidió al datáfono.</translation>
    </message>
    <message>
        <source>Asking the terminal what happened…</source>
        <translation>Preguntando al datáfono qué pasó…</translation>
    </message>
    <message>
        <source>The terminal&apos;s last payment belongs to another sale.</source>
        <translation>El último pago del datáfono pertenece a otra venta.</translation>
    </message>
    <message>
        <source>This till has no card terminal. A manager can set one up.</source>
        <translation>Esta caja no tiene datáfono. Un encargado puede configurar uno.</translation>
    </message>
    <message>
        <source>A card has paid part of the basket, and that could not be given back. %1 Finish the sale in the till&apos;s window.</source>
        <translation>Una tarjeta ha pagado parte de la cesta, y no se pudo devolver. %1 Termine la venta en la ventana de la caja.</translation>
    </message>
    <message>
        <source>What a card had paid has been given back.</source>
        <translation>Se ha devuelto lo que había pagado una tarjeta.</translation>
    </message>
    <message>
        <source>Nothing is left for the terminal to take.</source>
        <translation>No queda nada que cobrar con el datáfono.</translation>
    </message>
    <message>
        <source>Nothing of this goes back to a card.</source>
        <translation>Nada de esto vuelve a una tarjeta.</translation>
    </message>
    <message>
        <source>Look at the terminal&apos;s screen, or print its last slip or its list. If it shows an approved refund or reversal of %1 from about %2, it went through. Do not refund it again.</source>
        <translation>Mire la pantalla del datáfono, o imprima su último comprobante o su lista. Si muestra un reembolso o una anulación aprobados de %1 hacia el %2, se realizó. No lo reembolse otra vez.</translation>
    </message>
    <message>
        <source>Look at the terminal&apos;s screen, or print its last slip or its list. If it shows an approved payment of %1 from about %2, it went through. Do not charge the card again.</source>
        <translation>Mire la pantalla del datáfono, o imprima su último comprobante o su lista. Si muestra un pago aprobado de %1 hacia el %2, se realizó. No cobre otra vez a la tarjeta.</translation>
    </message>
    <message>
        <source>It has reported %1.</source>
        <translation>Ha comunicado %1.</translation>
    </message>
    <message>
        <source>The card has paid only %1 of %2.</source>
        <translation>La tarjeta solo ha pagado %1 de %2.</translation>
    </message>
    <message>
        <source>No payment is in doubt.</source>
        <translation>No hay ningún pago en duda.</translation>
    </message>
    <message>
        <source>Its basket is no longer there.</source>
        <translation>Su cesta ya no está.</translation>
    </message>
    <message>
        <source>The terminal has paid back %1, but the refund could not be recorded. %2 Do not pay it back again. A manager will find it under To review.</source>
        <translation>El datáfono ha devuelto %1, pero no se pudo registrar el reembolso. %2 No lo devuelva otra vez. Un encargado lo verá en «Por revisar».</translation>
    </message>
    <message>
        <source>The terminal has charged %1, but the sale could not be recorded. %2 Do not charge it again. A manager will find it under To review.</source>
        <translation>El datáfono ha cobrado %1, pero no se pudo registrar la venta. %2 No lo cobre otra vez. Un encargado lo verá en «Por revisar».</translation>
    </message>
    <message>
        <source>The card terminal has not ended its day. %1 Its next end of day will cover this shift too.</source>
        <translation>El datáfono no ha hecho su cierre. %1 Su próximo cierre incluirá también este turno.</translation>
    </message>
    <message>
        <source>The card terminal agrees, with %1.</source>
        <translation>El datáfono coincide, con %1.</translation>
    </message>
    <message>
        <source>The card terminal has %1, and the till has put %2 through it.</source>
        <translation>El datáfono tiene %1, y la caja ha pasado %2 por él.</translation>
    </message>
    <message>
        <source>Type the terminal&apos;s name or IP address, such as 192.168.1.40:%1.</source>
        <translation>Escriba el nombre o la dirección IP del datáfono, como 192.168.1.40:%1.</translation>
    </message>
    <message>
        <source>A ZVT terminal&apos;s password has six digits.</source>
        <translation>La contraseña de un datáfono ZVT tiene seis cifras.</translation>
    </message>
    <message>
        <source>Type the terminal&apos;s id: its model and serial number, such as V400m-123456789.</source>
        <translation>Escriba el identificador del datáfono: su modelo y número de serie, como V400m-123456789.</translation>
    </message>
    <message>
        <source>Give the shared key&apos;s identifier, version and passphrase, as they are set for this terminal at Adyen.</source>
        <translation>Indique el identificador, la versión y la frase de paso de la clave compartida, tal como constan en Adyen para este datáfono.</translation>
    </message>
    <message>
        <source>Choose the file of Adyen&apos;s root certificate for terminals.</source>
        <translation>Elija el archivo del certificado raíz de Adyen para datáfonos.</translation>
    </message>
    <message>
        <source>change the card terminal</source>
        <translation>cambiar el datáfono</translation>
    </message>
    <message>
        <source>%1 holds no certificate.</source>
        <translation>%1 no contiene ningún certificado.</translation>
    </message>
    <message>
        <source>This till has been restored from a backup, and its server may have that receipt already. Let it sync, and then ask the terminal again.</source>
        <translation>Esta caja se ha restaurado de una copia de seguridad, y puede que su servidor ya tenga ese tique. Deje que se sincronice y vuelva a preguntar al datáfono.</translation>
    </message>
    <message>
        <source>Tare %1</source>
        <translation>Tara %1</translation>
    </message>
    <message>
        <source>1 was marked as reviewed.</source>
        <translation>1 se marcó como revisado.</translation>
    </message>
    <message>
        <source>%L1 were marked as reviewed.</source>
        <translation>%L1 se marcaron como revisados.</translation>
    </message>
    <message>
        <source>1 row was written to %2.</source>
        <translation>Se escribió 1 fila en %2.</translation>
    </message>
    <message>
        <source>%L1 rows were written to %2.</source>
        <translation>Se escribieron %L1 filas en %2.</translation>
    </message>
    <message>
        <source>The file gives no tax, and the shop has no usual one. 1 product would sell untaxed.</source>
        <translation>El archivo no indica impuesto y el negocio no tiene uno habitual. 1 producto se vendería sin impuesto.</translation>
    </message>
    <message>
        <source>The file gives no tax, and the shop has no usual one. %L1 products would sell untaxed.</source>
        <translation>El archivo no indica impuesto y el negocio no tiene uno habitual. %L1 productos se venderían sin impuesto.</translation>
    </message>
    <message>
        <source>1 more problem is not listed.</source>
        <translation>Hay 1 problema más que no se muestra.</translation>
    </message>
    <message>
        <source>%L1 more problems are not listed.</source>
        <translation>Hay %L1 problemas más que no se muestran.</translation>
    </message>
    <message>
        <source>1 modifier was left out. Each needs a name, a price of at least zero, and a set with fewer than 200 others.</source>
        <translation>Se omitió 1 modificador. Cada uno necesita un nombre, un precio no negativo y un grupo con menos de 200.</translation>
    </message>
    <message>
        <source>%L1 modifiers were left out. Each needs a name, a price of at least zero, and a set with fewer than 200 others.</source>
        <translation>Se omitieron %L1 modificadores. Cada uno necesita un nombre, un precio no negativo y un grupo con menos de 200.</translation>
    </message>
    <message>
        <source>This row has 1 more problem.</source>
        <translation>Esta fila tiene 1 problema más.</translation>
    </message>
    <message>
        <source>This row has %L1 more problems.</source>
        <translation>Esta fila tiene %L1 problemas más.</translation>
    </message>
    <message>
        <source>1 row only groups its variants, which came in one by one.</source>
        <translation>1 fila solo agrupa sus variantes, que se importaron una a una.</translation>
    </message>
    <message>
        <source>%L1 rows only group their variants, which came in one by one.</source>
        <translation>%L1 filas solo agrupan sus variantes, que se importaron una a una.</translation>
    </message>
    <message>
        <source>1 grouped or external product was left out, since a till cannot sell it.</source>
        <translation>Se omitió 1 producto agrupado o externo, porque una caja no puede venderlo.</translation>
    </message>
    <message>
        <source>%L1 grouped or external products were left out, since a till cannot sell them.</source>
        <translation>Se omitieron %L1 productos agrupados o externos, porque una caja no puede venderlos.</translation>
    </message>
    <message>
        <source>1 row was left out because it is archived, a draft or not for sale.</source>
        <translation>Se omitió 1 fila por estar archivada, ser un borrador o no estar a la venta.</translation>
    </message>
    <message>
        <source>%L1 rows were left out because they are archived, drafts or not for sale.</source>
        <translation>Se omitieron %L1 filas por estar archivadas, ser borradores o no estar a la venta.</translation>
    </message>
    <message>
        <source>1 row was passed over, since it only adds an image or a part to another product.</source>
        <translation>Se pasó por alto 1 fila, que solo añade una imagen o una parte a otro producto.</translation>
    </message>
    <message>
        <source>%L1 rows were passed over, since they only add an image or a part to another product.</source>
        <translation>Se pasaron por alto %L1 filas, que solo añaden una imagen o una parte a otro producto.</translation>
    </message>
    <message>
        <source>1 row was passed over as a total.</source>
        <translation>Se pasó por alto 1 fila por ser un total.</translation>
    </message>
    <message>
        <source>%L1 rows were passed over as totals.</source>
        <translation>Se pasaron por alto %L1 filas por ser totales.</translation>
    </message>
    <message>
        <source>1 product came in at its offer price, which stays until you change it.</source>
        <translation>1 producto se importó con su precio de oferta, que se mantiene hasta que lo cambie.</translation>
    </message>
    <message>
        <source>%L1 products came in at their offer price, which stays until you change it.</source>
        <translation>%L1 productos se importaron con su precio de oferta, que se mantiene hasta que lo cambie.</translation>
    </message>
    <message>
        <source>1 row is a modifier, such as an extra topping, and not a product.</source>
        <translation>1 fila es un modificador, como un ingrediente extra, y no un producto.</translation>
    </message>
    <message>
        <source>%L1 rows are modifiers, such as an extra topping, and not products.</source>
        <translation>%L1 filas son modificadores, como un ingrediente extra, y no productos.</translation>
    </message>
    <message>
        <source>1 product has another SKU than in the file, since the shop uses that one for something else.</source>
        <translation>1 producto tiene un SKU distinto al del archivo, porque el negocio lo usa para otra cosa.</translation>
    </message>
    <message>
        <source>%L1 products have another SKU than in the file, since the shop uses those for something else.</source>
        <translation>%L1 productos tienen un SKU distinto al del archivo, porque el negocio los usa para otra cosa.</translation>
    </message>
    <message>
        <source>The file replaces the stock level of 1 product. To keep the shop&apos;s levels, leave the stock column out.</source>
        <translation>El archivo sustituye las existencias de 1 producto. Para conservar las del negocio, omita esa columna.</translation>
    </message>
    <message>
        <source>The file replaces the stock level of %L1 products. To keep the shop&apos;s levels, leave the stock column out.</source>
        <translation>El archivo sustituye las existencias de %L1 productos. Para conservar las del negocio, omita esa columna.</translation>
    </message>
    <message>
        <source>1 stock level was left as it is: the file repeats an earlier import, and the stock has moved since.</source>
        <translation>Las existencias de 1 producto no se tocaron: el archivo repite una importación anterior y han variado desde entonces.</translation>
    </message>
    <message>
        <source>%L1 stock levels were left as they are: the file repeats an earlier import, and the stock has moved since.</source>
        <translation>Las existencias de %L1 productos no se tocaron: el archivo repite una importación anterior y han variado desde entonces.</translation>
    </message>
    <message>
        <source>Type some sizes or colours first.</source>
        <translation>Escriba primero algunas tallas o colores.</translation>
    </message>
    <message>
        <source>1 product was given a barcode.</source>
        <translation>Se asignó un código de barras a 1 producto.</translation>
    </message>
    <message>
        <source>%L1 products were given a barcode.</source>
        <translation>Se asignó un código de barras a %L1 productos.</translation>
    </message>
    <message>
        <source>1 price was changed.</source>
        <translation>Se cambió 1 precio.</translation>
    </message>
    <message>
        <source>%L1 prices were changed.</source>
        <translation>Se cambiaron %L1 precios.</translation>
    </message>
    <message>
        <source>1 price was put back.</source>
        <translation>Se restableció 1 precio.</translation>
    </message>
    <message>
        <source>%L1 prices were put back.</source>
        <translation>Se restablecieron %L1 precios.</translation>
    </message>
    <message>
        <source>1 was left, since it has changed again.</source>
        <translation>1 se dejó igual, porque ha vuelto a cambiar.</translation>
    </message>
    <message>
        <source>%L1 were left, since they have changed again.</source>
        <translation>%L1 se dejaron igual, porque han vuelto a cambiar.</translation>
    </message>
    <message>
        <source>1 was left, since it would have been nothing or too much.</source>
        <translation>1 se dejó igual, porque habría quedado en cero o demasiado alto.</translation>
    </message>
    <message>
        <source>%L1 were left, since they would have been nothing or too much.</source>
        <translation>%L1 se dejaron igual, porque habrían quedado en cero o demasiado altos.</translation>
    </message>
    <message>
        <source>1 thing to review</source>
        <translation>1 asunto por revisar</translation>
    </message>
    <message>
        <source>%L1 things to review</source>
        <translation>%L1 asuntos por revisar</translation>
    </message>
    <message>
        <source>Conflicts and notices</source>
        <translation>Conflictos y avisos</translation>
    </message>
    <message>
        <source>1 product is running low</source>
        <translation>1 producto se está agotando</translation>
    </message>
    <message>
        <source>%L1 products are running low</source>
        <translation>%L1 productos se están agotando</translation>
    </message>
    <message>
        <source>1 transfer to take in</source>
        <translation>1 traspaso por recibir</translation>
    </message>
    <message>
        <source>%L1 transfers to take in</source>
        <translation>%L1 traspasos por recibir</translation>
    </message>
    <message>
        <source>1 order is still to come</source>
        <translation>Falta por llegar 1 pedido</translation>
    </message>
    <message>
        <source>%L1 orders are still to come</source>
        <translation>Faltan por llegar %L1 pedidos</translation>
    </message>
    <message>
        <source>1 notice in %2</source>
        <translation>1 aviso en %2</translation>
    </message>
    <message>
        <source>%L1 notices in %2</source>
        <translation>%L1 avisos en %2</translation>
    </message>
    <message>
        <source>It lacks 1 sale that this till has still to send.</source>
        <translation>Falta 1 venta que esta caja aún no ha enviado.</translation>
    </message>
    <message>
        <source>It lacks %L1 sales that this till has still to send.</source>
        <translation>Faltan %L1 ventas que esta caja aún no ha enviado.</translation>
    </message>
    <message>
        <source>1 product has no cost, and counts as nothing.</source>
        <translation>1 producto no tiene coste y cuenta como cero.</translation>
    </message>
    <message>
        <source>%L1 products have no cost, and count as nothing.</source>
        <translation>%L1 productos no tienen coste y cuentan como cero.</translation>
    </message>
    <message>
        <source>1 label is in %2. Print it at its actual size.</source>
        <translation>Hay 1 etiqueta en %2. Imprímalo a tamaño real.</translation>
    </message>
    <message>
        <source>%L1 labels are in %2. Print it at its actual size.</source>
        <translation>Hay %L1 etiquetas en %2. Imprímalo a tamaño real.</translation>
    </message>
    <message>
        <source>1 sale is on this till only.</source>
        <translation>1 venta está solo en esta caja.</translation>
    </message>
    <message>
        <source>%L1 sales are on this till only.</source>
        <translation>%L1 ventas están solo en esta caja.</translation>
    </message>
    <message>
        <source>%1 of this has not gone through the terminal. Refund that to the card by hand.</source>
        <translation>%1 de esto no ha pasado por el datáfono. Reembólselo a mano a la tarjeta.</translation>
    </message>
    <message>
        <source>Ring one basket for each line of FILE or standard input.
Each receipt is printed once its sale is on disk. A basket looks like this, and needs only &quot;lines&quot;:
  {&quot;lines&quot;: [{&quot;sku&quot;: &quot;A1&quot;, &quot;qty&quot;: &quot;2&quot;, &quot;price&quot;: &quot;1.99&quot;, &quot;discount&quot;: &quot;10%&quot;}, {&quot;barcode&quot;: &quot;4006381333931&quot;}], &quot;discount&quot;: &quot;1.00&quot;, &quot;payments&quot;: [{&quot;method&quot;: &quot;card&quot;, &quot;amount&quot;: &quot;2.00&quot;}, {&quot;method&quot;: &quot;cash&quot;}]}</source>
        <translation>Cobra una cesta por cada línea de FILE o de la entrada estándar.
Cada tique se imprime cuando su venta está en el disco. Una cesta tiene este aspecto, y solo necesita &quot;lines&quot;:
  {&quot;lines&quot;: [{&quot;sku&quot;: &quot;A1&quot;, &quot;qty&quot;: &quot;2&quot;, &quot;price&quot;: &quot;1.99&quot;, &quot;discount&quot;: &quot;10%&quot;}, {&quot;barcode&quot;: &quot;4006381333931&quot;}], &quot;discount&quot;: &quot;1.00&quot;, &quot;payments&quot;: [{&quot;method&quot;: &quot;card&quot;, &quot;amount&quot;: &quot;2.00&quot;}, {&quot;method&quot;: &quot;cash&quot;}]}</translation>
    </message>
    <message>
        <source>The sync did not finish. %1; %L2 waiting.</source>
        <translation>La sincronización no terminó. %1; %L2 en espera.</translation>
    </message>
    <message>
        <source>--%1 takes a whole number from 0 to %2.</source>
        <translation>--%1 admite un número entero de 0 a %2.</translation>
    </message>
    <message>
        <source>It must be at least %1.</source>
        <translation>El valor mínimo es %1.</translation>
    </message>
    <message>
        <source>It must be at most %1.</source>
        <translation>El valor máximo es %1.</translation>
    </message>
    <message>
        <source>Type a whole number, such as 12.</source>
        <translation>Escriba un número entero, como 12.</translation>
    </message>
    <message>
        <source>Type a number such as 12.5, with at most %1 decimals.</source>
        <translation>Escriba un número con %1 decimales como máximo.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not %2. %3</source>
        <translation>«%1» no es %2. %3</translation>
    </message>
    <message>
        <source>1 key</source>
        <translation>1 tecla</translation>
    </message>
    <message>
        <source>%L1 keys</source>
        <translation>%L1 teclas</translation>
    </message>
    <message>
        <source>The sums that this till keeps for its reports were wrong, and will be made again.</source>
        <translation>Las sumas que esta caja guarda para sus informes eran erróneas y se calcularán de nuevo.</translation>
    </message>
    <message>
        <source>The sums that this till keeps for its reports differ from its sales.</source>
        <translation>Las sumas que esta caja guarda para sus informes no coinciden con sus ventas.</translation>
    </message>
    <message>
        <source>1 sale or refund</source>
        <translation>1 venta o reembolso</translation>
    </message>
    <message>
        <source>%L1 sales and refunds</source>
        <translation>%L1 ventas y reembolsos</translation>
    </message>
    <message>
        <source>1 shift record</source>
        <translation>1 registro de turno</translation>
    </message>
    <message>
        <source>%L1 shift records</source>
        <translation>%L1 registros de turnos</translation>
    </message>
    <message>
        <source>1 change to products</source>
        <translation>1 cambio en productos</translation>
    </message>
    <message>
        <source>%L1 changes to products</source>
        <translation>%L1 cambios en productos</translation>
    </message>
    <message>
        <source>1 change to customers</source>
        <translation>1 cambio en clientes</translation>
    </message>
    <message>
        <source>%L1 changes to customers</source>
        <translation>%L1 cambios en clientes</translation>
    </message>
    <message>
        <source>1 other change</source>
        <translation>1 cambio de otro tipo</translation>
    </message>
    <message>
        <source>%L1 other changes</source>
        <translation>%L1 cambios de otro tipo</translation>
    </message>
    <message>
        <source>This till has still to send %1.</source>
        <translation>A esta caja le queda por enviar %1.</translation>
    </message>
    <message>
        <source>1 row of &quot;%1&quot; has been mended.</source>
        <translation>Se ha reparado 1 fila de «%1».</translation>
    </message>
    <message>
        <source>%L2 rows of &quot;%1&quot; have been mended.</source>
        <translation>Se han reparado %L2 filas de «%1».</translation>
    </message>
    <message>
        <source>1 row of &quot;%1&quot; differs from the server&apos;s.</source>
        <translation>1 fila de «%1» difiere de la del servidor.</translation>
    </message>
    <message>
        <source>%L2 rows of &quot;%1&quot; differ from the server&apos;s.</source>
        <translation>%L2 filas de «%1» difieren de las del servidor.</translation>
    </message>
    <message>
        <source>This till keeps 1 row of &quot;%1&quot; that the server lacks.</source>
        <translation>Esta caja conserva 1 fila de «%1» que falta en el servidor.</translation>
    </message>
    <message>
        <source>This till keeps %L2 rows of &quot;%1&quot; that the server lacks.</source>
        <translation>Esta caja conserva %L2 filas de «%1» que faltan en el servidor.</translation>
    </message>
    <message>
        <source>The server has not yet taken 1 change that was made here.</source>
        <translation>El servidor aún no ha recibido 1 cambio hecho aquí.</translation>
    </message>
    <message>
        <source>The server has not yet taken %L1 changes that were made here.</source>
        <translation>El servidor aún no ha recibido %L1 cambios hechos aquí.</translation>
    </message>
    <message>
        <source>The log has no such cursor. The server may have been restored from a backup. Start again from /api/state.</source>
        <translation>El registro no tiene ese cursor. Puede que el servidor se haya restaurado desde una copia de seguridad. Empiece de nuevo con /api/state.</translation>
    </message>
    <message>
        <source>%1 cannot be written (%2). Choose another folder.</source>
        <translation>No se puede escribir %1 (%2). Elija otra carpeta.</translation>
    </message>
    <message>
        <source>Type a number first.</source>
        <translation>Escriba primero un número.</translation>
    </message>
    <message>
        <source>%1 needs a choice under &quot;%2&quot;.</source>
        <translation>Para %1 falta elegir una opción de «%2».</translation>
    </message>
    <message>
        <source>Choose at most %1 under &quot;%2&quot;.</source>
        <translation>Elija como máximo %1 en «%2».</translation>
    </message>
    <message>
        <source>Saved on offers</source>
        <translation>Ahorro en ofertas</translation>
    </message>
    <message>
        <source>%1 and %2</source>
        <translation>%1 y %2</translation>
    </message>
    <message>
        <source>Choose a day.</source>
        <translation>Elija un día.</translation>
    </message>
    <message>
        <source>1 product has no SKU in the file, and gets one.</source>
        <translation>1 producto no tiene SKU en el archivo y recibe uno.</translation>
    </message>
    <message>
        <source>%L1 products have no SKU in the file, and each gets one.</source>
        <translation>%L1 productos no tienen SKU en el archivo y reciben uno.</translation>
    </message>
    <message>
        <source>%1 or %2</source>
        <translation>%1 o %2</translation>
    </message>
    <message>
        <source>%1 of %2 for %3.</source>
        <translation>%1 de %2 por %3.</translation>
    </message>
</context>
<context>
    <name>QuestionSheet</name>
    <message>
        <source>Is this date right?</source>
        <translation>¿Es correcta esta fecha?</translation>
    </message>
    <message>
        <source>Percent</source>
        <translation>Porcentaje</translation>
    </message>
    <message>
        <source>Amount</source>
        <translation>Importe</translation>
    </message>
    <message>
        <source>Percent off</source>
        <translation>Porcentaje de descuento</translation>
    </message>
    <message>
        <source>Amount off</source>
        <translation>Importe del descuento</translation>
    </message>
    <message>
        <source>Weight</source>
        <translation>Peso</translation>
    </message>
    <message>
        <source>Quantity</source>
        <translation>Cantidad</translation>
    </message>
    <message>
        <source>Price</source>
        <translation>Precio</translation>
    </message>
    <message>
        <source>This computer says that it is %1, which looks wrong for this till.

A sale keeps its date for ever. If this one is wrong, close this and set the computer&apos;s clock.</source>
        <translation>Según este equipo, la fecha es %1, y no parece correcta para esta caja.

Una venta conserva su fecha para siempre. Si esta es incorrecta, cierre este aviso y ajuste el reloj del equipo.</translation>
    </message>
    <message>
        <source>The date is right</source>
        <translation>La fecha es correcta</translation>
    </message>
    <message>
        <source>No discount</source>
        <translation>Sin descuento</translation>
    </message>
    <message>
        <source>Done</source>
        <translation>Listo</translation>
    </message>
    <message>
        <source>New price, on every till</source>
        <translation>Nuevo precio, en todas las cajas</translation>
    </message>
    <message>
        <source>Is this the cash given?</source>
        <translation>¿Es este el efectivo?</translation>
    </message>
    <message>
        <source>Check the customer&apos;s age</source>
        <translation>Compruebe la edad</translation>
    </message>
    <message>
        <source>Yes, take it</source>
        <translation>Sí, cobrarlo</translation>
    </message>
    <message>
        <source>Old enough</source>
        <translation>Tiene la edad</translation>
    </message>
    <message>
        <source>No, type it again</source>
        <translation>No, escribirlo de nuevo</translation>
    </message>
    <message>
        <source>Refuse those goods</source>
        <translation>Denegar esos artículos</translation>
    </message>
    <message>
        <source>What is the reason?</source>
        <translation>¿Cuál es el motivo?</translation>
    </message>
    <message>
        <source>Is this amount right?</source>
        <translation>¿Es correcto este importe?</translation>
    </message>
    <message>
        <source>It is right</source>
        <translation>Es correcto</translation>
    </message>
    <message>
        <source>Take it unchecked?</source>
        <translation>¿Cobrar sin comprobar?</translation>
    </message>
    <message>
        <source>No, pay another way</source>
        <translation>No, pagar de otra forma</translation>
    </message>
    <message>
        <source>Or type the weight, without packaging</source>
        <translation>O escriba el peso, sin envase</translation>
    </message>
    <message>
        <source>Take this weight</source>
        <translation>Tomar este peso</translation>
    </message>
</context>
<context>
    <name>RecoveryCodeScreen</name>
    <message>
        <source>Your recovery code</source>
        <translation>Su código de recuperación</translation>
    </message>
    <message>
        <source>This till&apos;s data is encrypted. If its key is ever lost, only this code opens it. Write it down and keep it somewhere safe, away from the till.</source>
        <translation>Los datos de esta caja están cifrados. Si se pierde la clave, solo este código los abre. Anótelo y guárdelo en un lugar seguro, lejos de la caja.</translation>
    </message>
    <message>
        <source>I have written it down</source>
        <translation>Ya lo he anotado</translation>
    </message>
    <message>
        <source>Start selling</source>
        <translation>Empezar a vender</translation>
    </message>
    <message>
        <source>Open the back office</source>
        <translation>Abrir la administración</translation>
    </message>
</context>
<context>
    <name>RefundSheet</name>
    <message>
        <source>Refund %1</source>
        <translation>Reembolsar %1</translation>
    </message>
    <message>
        <source>One fewer</source>
        <translation>Uno menos</translation>
    </message>
    <message>
        <source>Type the quantity</source>
        <translation>Escribir la cantidad</translation>
    </message>
    <message>
        <source>One more</source>
        <translation>Uno más</translation>
    </message>
    <message>
        <source>Put the goods back in stock</source>
        <translation>Reponer los artículos en el stock</translation>
    </message>
    <message>
        <source>Return everything</source>
        <translation>Devolver todo</translation>
    </message>
    <message>
        <source>Choose what is being returned</source>
        <translation>Elija qué se devuelve</translation>
    </message>
    <message>
        <source>Exchange for other goods</source>
        <translation>Cambiar por otros artículos</translation>
    </message>
    <message>
        <source>Take back %1</source>
        <translation>Recuperar %1</translation>
    </message>
    <message>
        <source>As it was paid</source>
        <translation>Como se pagó</translation>
    </message>
    <message>
        <source>To a gift card</source>
        <translation>A una tarjeta regalo</translation>
    </message>
    <message>
        <source>Credit for %1</source>
        <translation>Saldo para %1</translation>
    </message>
    <message>
        <source>Asking…</source>
        <translation>Consultando…</translation>
    </message>
    <message>
        <source>Release it</source>
        <translation>Liberarlo</translation>
    </message>
    <message>
        <source>By hand, not through the terminal</source>
        <translation>A mano, no por el datáfono</translation>
    </message>
</context>
<context>
    <name>ReportsScreen</name>
    <message>
        <source>By day</source>
        <translation>Por día</translation>
    </message>
    <message>
        <source>By hour</source>
        <translation>Por hora</translation>
    </message>
    <message>
        <source>By product</source>
        <translation>Por producto</translation>
    </message>
    <message>
        <source>By category</source>
        <translation>Por categoría</translation>
    </message>
    <message>
        <source>By tax</source>
        <translation>Por impuesto</translation>
    </message>
    <message>
        <source>By tender</source>
        <translation>Por forma de pago</translation>
    </message>
    <message>
        <source>By cashier</source>
        <translation>Por cajero</translation>
    </message>
    <message>
        <source>Stock value</source>
        <translation>Valor del stock</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Exportar</translation>
    </message>
    <message>
        <source>No stock</source>
        <translation>Sin stock</translation>
    </message>
    <message>
        <source>No sales in these days</source>
        <translation>No hay ventas en estos días</translation>
    </message>
    <message>
        <source>Receive or count some under Stock.</source>
        <translation>Reciba o cuente productos en Stock.</translation>
    </message>
    <message>
        <source>Choose a longer time above.</source>
        <translation>Elija arriba un periodo más largo.</translation>
    </message>
    <message>
        <source>By offer</source>
        <translation>Por oferta</translation>
    </message>
    <message>
        <source>Owed and owing</source>
        <translation>Saldos y deudas</translation>
    </message>
    <message>
        <source>Who owes what</source>
        <translation>Quién debe cuánto</translation>
    </message>
    <message>
        <source>Gift cards</source>
        <translation>Tarjetas regalo</translation>
    </message>
    <message>
        <source>Nothing on that day</source>
        <translation>Nada en ese día</translation>
    </message>
    <message>
        <source>By store</source>
        <translation>Por tienda</translation>
    </message>
    <message>
        <source>By supplier</source>
        <translation>Por proveedor</translation>
    </message>
    <message>
        <source>By customer</source>
        <translation>Por cliente</translation>
    </message>
</context>
<context>
    <name>RestoreForm</name>
    <message>
        <source>Restore a backup</source>
        <translation>Restaurar una copia</translation>
    </message>
    <message>
        <source>This computer becomes the till that made the backup. If it has a server, the rest comes from there.</source>
        <translation>Este equipo pasa a ser la caja que hizo la copia. Si tiene servidor, el resto se obtiene de él.</translation>
    </message>
    <message>
        <source>Backup file</source>
        <translation>Archivo de la copia</translation>
    </message>
    <message>
        <source>Evertill backups (*.backup)</source>
        <translation>Copias de seguridad de Evertill (*.backup)</translation>
    </message>
    <message>
        <source>That till&apos;s recovery code</source>
        <translation>Código de recuperación de esa caja</translation>
    </message>
    <message>
        <source>11 groups of 5 letters and digits</source>
        <translation>11 grupos de 5 letras y dígitos</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>Atrás</translation>
    </message>
    <message>
        <source>Restore</source>
        <translation>Restaurar</translation>
    </message>
</context>
<context>
    <name>ReviewDetail</name>
    <message>
        <source>If they are different things: a new SKU for the second</source>
        <translation>Si son distintos: un SKU nuevo para el segundo</translation>
    </message>
    <message>
        <source>Keep both</source>
        <translation>Conservar ambos</translation>
    </message>
    <message>
        <source>Try again</source>
        <translation>Reintentar</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Exportar</translation>
    </message>
    <message>
        <source>Dismiss the notices</source>
        <translation>Descartar avisos</translation>
    </message>
    <message>
        <source>Dismiss</source>
        <translation>Descartar</translation>
    </message>
    <message>
        <source>Show the receipt</source>
        <translation>Ver el tique</translation>
    </message>
    <message>
        <source>Count it</source>
        <translation>Contarlo</translation>
    </message>
</context>
<context>
    <name>ReviewScreen</name>
    <message>
        <source>To review</source>
        <translation>Por revisar</translation>
    </message>
    <message>
        <source>Dealt with</source>
        <translation>Resuelto</translation>
    </message>
    <message>
        <source>Clear the ticks</source>
        <translation>Desmarcar todo</translation>
    </message>
    <message>
        <source>Tick all %1</source>
        <translation>Marcar los %1</translation>
    </message>
    <message>
        <source>Tick</source>
        <translation>Marcar</translation>
    </message>
    <message>
        <source>No decisions yet</source>
        <translation>Aún no hay decisiones</translation>
    </message>
    <message>
        <source>Nothing to review</source>
        <translation>Nada que revisar</translation>
    </message>
    <message>
        <source>When two tills change the same thing, or the server notices something odd, it shows here.</source>
        <translation>Cuando dos cajas cambian lo mismo, o el servidor detecta algo raro, aparece aquí.</translation>
    </message>
</context>
<context>
    <name>SaleActions</name>
    <message>
        <source>Other item</source>
        <translation>Otro artículo</translation>
    </message>
    <message>
        <source>Customer</source>
        <translation>Cliente</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Nota</translation>
    </message>
    <message>
        <source>Park</source>
        <translation>Aparcar</translation>
    </message>
    <message>
        <source>Recall (%1)</source>
        <translation>Retomar (%1)</translation>
    </message>
    <message>
        <source>Recall</source>
        <translation>Retomar</translation>
    </message>
    <message>
        <source>Payout</source>
        <translation>Abono</translation>
    </message>
    <message>
        <source>Gift card</source>
        <translation>Tarjeta regalo</translation>
    </message>
</context>
<context>
    <name>SaleScreen</name>
    <message>
        <source>Add product</source>
        <translation>Añadir producto</translation>
    </message>
    <message>
        <source>Set a PIN. Offline, a password works for one day, and a PIN for as long as it takes.</source>
        <translation>Cree un PIN. Sin conexión, la contraseña vale un día; el PIN, el tiempo que haga falta.</translation>
    </message>
    <message>
        <source>Set a PIN</source>
        <translation>Crear un PIN</translation>
    </message>
    <message>
        <source>No shift is open. Count the float before the first sale.</source>
        <translation>No hay turno abierto. Cuente el fondo de caja antes de la primera venta.</translation>
    </message>
    <message>
        <source>Open shift</source>
        <translation>Abrir turno</translation>
    </message>
    <message>
        <source>Other item</source>
        <translation>Otro artículo</translation>
    </message>
</context>
<context>
    <name>SalesScreen</name>
    <message>
        <source>Refund or exchange</source>
        <translation>Reembolsar o cambiar</translation>
    </message>
    <message>
        <source>Return without one</source>
        <translation>Devolver sin tique</translation>
    </message>
    <message>
        <source>No sales yet</source>
        <translation>Aún no hay ventas</translation>
    </message>
    <message>
        <source>No such receipt</source>
        <translation>No existe ese tique</translation>
    </message>
    <message>
        <source>Sales from this till, and from the store&apos;s other tills, appear here.</source>
        <translation>Aquí aparecen las ventas de esta caja y de las demás cajas de la tienda.</translation>
    </message>
    <message>
        <source>Change the tender</source>
        <translation>Cambiar el pago</translation>
    </message>
    <message>
        <source>Ticket</source>
        <translation>Comanda</translation>
    </message>
    <message>
        <source>Scan a receipt, or search</source>
        <translation>Escanee un tique o busque</translation>
    </message>
    <message>
        <source>Item, amount, name or day</source>
        <translation>Artículo, importe, nombre, día</translation>
    </message>
    <message>
        <source>Invoice</source>
        <translation>Factura</translation>
    </message>
    <message>
        <source>Credit note</source>
        <translation>Rectificativa</translation>
    </message>
    <message>
        <source>Not on this till</source>
        <translation>No está en esta caja</translation>
    </message>
    <message>
        <source>The server has every store&apos;s receipts, of any age.</source>
        <translation>El servidor tiene los tiques de todas las tiendas, de cualquier fecha.</translation>
    </message>
    <message>
        <source>Search by an item, a total, a customer, a cashier, a card&apos;s reference or a day. For another store&apos;s receipt, scan it or type its whole number.</source>
        <translation>Busque por artículo, total, cliente, cajero, referencia de tarjeta o día. Si el tique es de otra tienda, escanéelo o escriba su número completo.</translation>
    </message>
    <message>
        <source>Ask the server</source>
        <translation>Consultar al servidor</translation>
    </message>
    <message>
        <source>Asking…</source>
        <translation>Consultando…</translation>
    </message>
</context>
<context>
    <name>SavingSheet</name>
    <message>
        <source>Save as</source>
        <translation>Guardar como</translation>
    </message>
    <message>
        <source>Open it</source>
        <translation>Abrir</translation>
    </message>
    <message>
        <source>Done</source>
        <translation>Listo</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Guardar</translation>
    </message>
</context>
<context>
    <name>ScaleFields</name>
    <message>
        <source>Scale</source>
        <translation>Balanza</translation>
    </message>
    <message>
        <source>The scale&apos;s port</source>
        <translation>Puerto de la balanza</translation>
    </message>
    <message>
        <source>Baud</source>
        <translation>Baudios</translation>
    </message>
    <message>
        <source>It weighs in kg</source>
        <translation>Pesa en kg</translation>
    </message>
    <message>
        <source>It weighs in lb</source>
        <translation>Pesa en lb</translation>
    </message>
    <message>
        <source>None</source>
        <comment>no scale</comment>
        <translation>Ninguna</translation>
    </message>
</context>
<context>
    <name>ScannerSheet</name>
    <message>
        <source>Test the scanner</source>
        <translation>Probar el escáner</translation>
    </message>
    <message>
        <source>Scan a product, one of your receipts, and a label with a date. Nothing is added to the basket.

If nothing shows, set the scanner to act as a keyboard and to end each code with Enter.</source>
        <translation>Escanee un producto, uno de sus tiques y una etiqueta con fecha. No se añade nada a la cesta.

Si no aparece nada, configure el escáner para que actúe como teclado y termine cada código con Intro.</translation>
    </message>
</context>
<context>
    <name>SettingsCard</name>
    <message>
        <source>Saved.</source>
        <translation>Guardado.</translation>
    </message>
</context>
<context>
    <name>SetupScreen</name>
    <message>
        <source>Welcome to Evertill</source>
        <translation>Le damos la bienvenida a Evertill</translation>
    </message>
    <message>
        <source>The till that keeps selling when the network does not. How would you like to start?</source>
        <translation>La caja que sigue vendiendo aunque falle la red. ¿Cómo quiere empezar?</translation>
    </message>
    <message>
        <source>Set up a new shop</source>
        <translation>Crear un negocio nuevo</translation>
    </message>
    <message>
        <source>Works alone at once. Add a server when you like.</source>
        <translation>Funciona por sí sola. Añada un servidor cuando quiera.</translation>
    </message>
    <message>
        <source>Join a server</source>
        <translation>Unirse a un servidor</translation>
    </message>
    <message>
        <source>Add this till to a shop that already has one.</source>
        <translation>Añada esta caja a un negocio que ya tenga uno.</translation>
    </message>
    <message>
        <source>Restore a backup</source>
        <translation>Restaurar una copia</translation>
    </message>
    <message>
        <source>Take the place of a till that has been lost.</source>
        <translation>Sustituya una caja que se ha perdido.</translation>
    </message>
    <message>
        <source>Try a demo shop</source>
        <translation>Probar una demo</translation>
    </message>
    <message>
        <source>A stocked grocery to play with. Nothing is kept.</source>
        <translation>Una tienda de comestibles para practicar. No se guarda nada.</translation>
    </message>
    <message>
        <source>This till needs its server</source>
        <translation>Esta caja necesita su servidor</translation>
    </message>
    <message>
        <source>It belongs to a shop, and cannot sell until it has fetched that shop.</source>
        <translation>Pertenece a un negocio y no puede vender hasta que haya descargado sus datos.</translation>
    </message>
    <message>
        <source>Try again</source>
        <translation>Reintentar</translation>
    </message>
    <message>
        <source>Once the network and the server are back.</source>
        <translation>Cuando vuelvan la red y el servidor.</translation>
    </message>
    <message>
        <source>If the server has moved, or has a new certificate.</source>
        <translation>Si el servidor se ha mudado o tiene un certificado nuevo.</translation>
    </message>
    <message>
        <source>An owner makes an invitation on another till, under Tills. Scan it, paste it or type it here.</source>
        <translation>Un propietario crea una invitación en otra caja, en Cajas. Escanéela, péguela o escríbala aquí.</translation>
    </message>
</context>
<context>
    <name>Sheet</name>
    <message>
        <source>Close</source>
        <translation>Cerrar</translation>
    </message>
</context>
<context>
    <name>ShiftScreen</name>
    <message>
        <source>Day before</source>
        <translation>Día anterior</translation>
    </message>
    <message>
        <source>Day after</source>
        <translation>Día siguiente</translation>
    </message>
    <message>
        <source>Reports</source>
        <translation>Informes</translation>
    </message>
    <message>
        <source>Choose a shift to see its report. The open shift&apos;s figures stay hidden until a manager asks.</source>
        <translation>Elija un turno para ver su informe. Las cifras del turno abierto quedan ocultas hasta que las pida un encargado.</translation>
    </message>
    <message>
        <source>A shift is open</source>
        <translation>Hay un turno abierto</translation>
    </message>
    <message>
        <source>No shift is open</source>
        <translation>No hay turno abierto</translation>
    </message>
    <message>
        <source>Close shift</source>
        <translation>Cerrar turno</translation>
    </message>
    <message>
        <source>Open shift</source>
        <translation>Abrir turno</translation>
    </message>
    <message>
        <source>Paid in</source>
        <translation>Entrada</translation>
    </message>
    <message>
        <source>Paid out</source>
        <translation>Salida</translation>
    </message>
    <message>
        <source>No sale</source>
        <translation>Abrir cajón</translation>
    </message>
    <message>
        <source>X report</source>
        <translation>Informe X</translation>
    </message>
    <message>
        <source>Day report</source>
        <translation>Informe diario</translation>
    </message>
    <message>
        <source>No shifts yet</source>
        <translation>Aún no hay turnos</translation>
    </message>
    <message>
        <source>The shifts of all the store&apos;s tills appear here.</source>
        <translation>Aquí aparecen los turnos de todas las cajas de la tienda.</translation>
    </message>
    <message>
        <source>Correct the count</source>
        <translation>Corregir el recuento</translation>
    </message>
</context>
<context>
    <name>ShopSettingsCard</name>
    <message>
        <source>The shop, on every till</source>
        <translation>El negocio, en todas las cajas</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Guardar</translation>
    </message>
    <message>
        <source>This store&apos;s address, for receipts</source>
        <translation>Dirección de esta tienda, para los tiques</translation>
    </message>
    <message>
        <source>Phone</source>
        <translation>Teléfono</translation>
    </message>
    <message>
        <source>Tax number</source>
        <translation>Número fiscal</translation>
    </message>
    <message>
        <source>Last line of a receipt</source>
        <translation>Última línea del tique</translation>
    </message>
    <message>
        <source>For example: Thank you</source>
        <translation>Por ejemplo: Gracias por su compra</translation>
    </message>
    <message>
        <source>When this store&apos;s tills sync and check their day</source>
        <translation>Hora en que las cajas de la tienda comprueban el día</translation>
    </message>
    <message>
        <source>Scale labels: your country, or your scale&apos;s own pattern</source>
        <translation>Etiquetas de balanza: su país o el patrón de su balanza</translation>
    </message>
    <message>
        <source>No scale</source>
        <translation>Sin balanza</translation>
    </message>
    <message>
        <source>A scale prints the weight or the price inside its barcode. A pattern such as 20IIIIIPPP.PP spells out the first 12 digits: I is the item&apos;s number, P the price and W the weight in kilograms.</source>
        <translation>La balanza imprime el peso o el precio dentro del código de barras. Un patrón como 20IIIIIPPP.PP describe los 12 primeros dígitos: I es el número del artículo, P el precio y W el peso en kilos.</translation>
    </message>
    <message>
        <source>The shop&apos;s name</source>
        <translation>Nombre del negocio</translation>
    </message>
    <message>
        <source>Prices include tax</source>
        <translation>Precios con impuestos incluidos</translation>
    </message>
    <message>
        <source>Round an exact half of tax to the even coin</source>
        <translation>En impuestos, redondear la mitad exacta a la cifra par</translation>
    </message>
    <message>
        <source>Round cash to the nearest</source>
        <translation>Redondear el efectivo a</translation>
    </message>
    <message>
        <source>For example: 0.05</source>
        <translation>Por ejemplo: 0.05</translation>
    </message>
    <message>
        <source>Minutes before an idle till locks; 0 for never</source>
        <translation>Minutos de inactividad hasta el bloqueo; 0 para nunca</translation>
    </message>
    <message>
        <source>5, once there is more than one person</source>
        <translation>5, si hay más de una persona</translation>
    </message>
    <message>
        <source>Hours offline after which PINs stop working</source>
        <translation>Horas sin conexión hasta que los PIN dejan de valer</translation>
    </message>
    <message>
        <source>Never</source>
        <translation>Nunca</translation>
    </message>
    <message>
        <source>Hours offline after which sales are listed for audit</source>
        <translation>Horas sin conexión hasta que las ventas van a auditoría</translation>
    </message>
    <message>
        <source>Postcode</source>
        <translation>Código postal</translation>
    </message>
    <message>
        <source>Town or city</source>
        <translation>Localidad</translation>
    </message>
    <message>
        <source>Country</source>
        <translation>País</translation>
    </message>
    <message>
        <source>Write amounts and dates as in</source>
        <translation>Escribir importes y fechas como en</translation>
    </message>
    <message>
        <source>Show whole amounts without decimals</source>
        <translation>Mostrar importes enteros sin decimales</translation>
    </message>
    <message>
        <source>When this store&apos;s business day starts</source>
        <translation>Cuándo empieza la jornada de esta tienda</translation>
    </message>
    <message>
        <source>Receipts</source>
        <translation>Tiques</translation>
    </message>
    <message>
        <source>Payments</source>
        <translation>Pagos</translation>
    </message>
    <message>
        <source>Tax</source>
        <translation>Impuesto</translation>
    </message>
    <message>
        <source>Amounts and dates</source>
        <translation>Importes y fechas</translation>
    </message>
    <message>
        <source>The business day</source>
        <translation>La jornada</translation>
    </message>
    <message>
        <source>Scales</source>
        <translation>Balanzas</translation>
    </message>
    <message>
        <source>Locking and audit</source>
        <translation>Bloqueo y auditoría</translation>
    </message>
    <message>
        <source>Logo</source>
        <translation>Logotipo</translation>
    </message>
    <message>
        <source>Pictures (*.jpg *.jpeg *.png *.JPG *.JPEG *.PNG)</source>
        <translation>Imágenes (*.jpg *.jpeg *.png *.JPG *.JPEG *.PNG)</translation>
    </message>
    <message>
        <source>Remove it</source>
        <translation>Quitarlo</translation>
    </message>
    <message>
        <source>Offer gift receipts, which have no prices</source>
        <translation>Ofrecer tiques regalo, sin precios</translation>
    </message>
    <message>
        <source>Take tips on cards</source>
        <translation>Aceptar propinas con tarjeta</translation>
    </message>
    <message>
        <source>Most cashback with one sale</source>
        <translation>Retirada máxima de efectivo por venta</translation>
    </message>
    <message>
        <source>No cashback</source>
        <translation>Sin retirada</translation>
    </message>
    <message>
        <source>A product&apos;s own deposit bears that product&apos;s tax</source>
        <translation>El envase propio de un producto lleva su impuesto</translation>
    </message>
    <message>
        <source>Gift cards, accounts and points</source>
        <translation>Tarjetas regalo, cuentas y puntos</translation>
    </message>
    <message>
        <source>Sell gift cards</source>
        <translation>Vender tarjetas regalo</translation>
    </message>
    <message>
        <source>Months that a gift card lasts</source>
        <translation>Meses que dura una tarjeta regalo</translation>
    </message>
    <message>
        <source>For ever</source>
        <translation>Sin límite</translation>
    </message>
    <message>
        <source>Keep accounts and store credit for customers</source>
        <translation>Llevar cuentas y saldos a favor de los clientes</translation>
    </message>
    <message>
        <source>Points for each whole unit of money</source>
        <translation>Puntos por cada unidad entera de dinero</translation>
    </message>
    <message>
        <source>No points</source>
        <translation>Sin puntos</translation>
    </message>
    <message>
        <source>What a point is worth</source>
        <translation>Valor de un punto</translation>
    </message>
    <message>
        <source>Most that one card or customer can spend offline</source>
        <translation>Gasto máximo sin conexión por tarjeta o cliente</translation>
    </message>
    <message>
        <source>Without the internet</source>
        <translation>Sin internet</translation>
    </message>
    <message>
        <source>This store&apos;s tills share among themselves</source>
        <translation>Las cajas de esta tienda comparten entre sí</translation>
    </message>
    <message>
        <source>Over the store&apos;s own network, they then see each other&apos;s sales, stock and parked baskets, and keep copies of what is unsent. Each must have joined the server.</source>
        <translation>Por la red de la tienda ven entonces las ventas, las existencias y las cestas aparcadas de las demás, y guardan copias de lo no enviado. Cada una debe haberse unido al servidor.</translation>
    </message>
</context>
<context>
    <name>ShortcutList</name>
    <message>
        <source>Ctrl</source>
        <translation>Ctrl</translation>
    </message>
    <message>
        <source>Ins</source>
        <translation>Insert</translation>
    </message>
    <message>
        <source>Del</source>
        <translation>Supr</translation>
    </message>
</context>
<context>
    <name>SignInScreen</name>
    <message>
        <source>An owner can set a new password with the recovery code that this till showed at set-up.</source>
        <translation>Un propietario puede crear una contraseña nueva con el código de recuperación que esta caja mostró al configurarse.</translation>
    </message>
    <message>
        <source>Sign in to till %1.</source>
        <translation>Inicie sesión en la caja %1.</translation>
    </message>
    <message>
        <source>Sign in</source>
        <translation>Iniciar sesión</translation>
    </message>
    <message>
        <source>Recovery code</source>
        <translation>Código de recuperación</translation>
    </message>
    <message>
        <source>Email</source>
        <translation>Correo</translation>
    </message>
    <message>
        <source>New password</source>
        <translation>Nueva contraseña</translation>
    </message>
    <message>
        <source>Password</source>
        <translation>Contraseña</translation>
    </message>
    <message>
        <source>Use a PIN</source>
        <translation>Usar PIN</translation>
    </message>
    <message>
        <source>Use a password</source>
        <translation>Usar contraseña</translation>
    </message>
    <message>
        <source>Forgotten password</source>
        <translation>Olvidé la contraseña</translation>
    </message>
    <message>
        <source>An owner can give you a new password under People, on any till that is online. Whoever runs the server can do so for an owner.</source>
        <translation>Un propietario puede darle una contraseña nueva en Personal, desde cualquier caja con conexión. A un propietario puede dársela quien administre el servidor.</translation>
    </message>
    <message>
        <source>Leave the demo</source>
        <translation>Salir de la demo</translation>
    </message>
    <message>
        <source>The demo&apos;s password is: %1</source>
        <translation>La contraseña de la demo es: %1</translation>
    </message>
</context>
<context>
    <name>StatementSheet</name>
    <message>
        <source>Statement for %1</source>
        <translation>Extracto de %1</translation>
    </message>
    <message>
        <source>This month</source>
        <translation>Este mes</translation>
    </message>
    <message>
        <source>Last month</source>
        <translation>Mes pasado</translation>
    </message>
    <message>
        <source>All time</source>
        <translation>Desde siempre</translation>
    </message>
</context>
<context>
    <name>StockJobPage</name>
    <message>
        <source>Receive a delivery</source>
        <translation>Recibir una entrega</translation>
    </message>
    <message>
        <source>Count stock</source>
        <translation>Contar el stock</translation>
    </message>
    <message>
        <source>Adjust stock</source>
        <translation>Ajustar el stock</translation>
    </message>
    <message>
        <source>Send to a store</source>
        <translation>Enviar a tienda</translation>
    </message>
    <message>
        <source>Take in a transfer</source>
        <translation>Recibir un traspaso</translation>
    </message>
    <message>
        <source>Each product is set to what you count, as of when you last scanned it. The shop can go on selling. Products that you leave out stay as they are.</source>
        <translation>Cada producto queda con lo que usted cuente, a la hora en que lo escaneó por última vez. Se puede seguir vendiendo. Los productos que no incluya quedan como están.</translation>
    </message>
    <message>
        <source>Found goods are added. For any other reason they are taken off.</source>
        <translation>Lo encontrado se suma. Con cualquier otro motivo, se resta.</translation>
    </message>
    <message>
        <source>The shop has no other store yet. An owner opens one under Tills.</source>
        <translation>El negocio aún no tiene otra tienda. Un propietario puede abrirla en Cajas.</translation>
    </message>
    <message>
        <source>It leaves this store&apos;s stock now, and joins the other&apos;s when that takes it in.</source>
        <translation>Sale ahora del stock de esta tienda, y entra en el de la otra cuando allí lo reciban.</translation>
    </message>
    <message>
        <source>Choose a reason</source>
        <translation>Elija un motivo</translation>
    </message>
    <message>
        <source>Choose a store</source>
        <translation>Elija una tienda</translation>
    </message>
    <message>
        <source>Supplier</source>
        <translation>Proveedor</translation>
    </message>
    <message>
        <source>Their reference, or a note</source>
        <translation>Su referencia, o una nota</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Nota</translation>
    </message>
    <message>
        <source>Attach the delivery note</source>
        <translation>Adjuntar nota de entrega</translation>
    </message>
    <message>
        <source>No stock changes.</source>
        <translation>El stock no cambia.</translation>
    </message>
    <message>
        <source>Discard it</source>
        <translation>Descartar</translation>
    </message>
    <message>
        <source>Discard this list</source>
        <translation>Descartar esta lista</translation>
    </message>
    <message>
        <source>Save %1 products</source>
        <translation>Guardar %1 productos</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Guardar</translation>
    </message>
    <message>
        <source>Add a product</source>
        <translation>Añadir un producto</translation>
    </message>
    <message>
        <source>Scan it, or search by name</source>
        <translation>Escanee o busque por nombre</translation>
    </message>
    <message>
        <source>Nothing matches</source>
        <translation>Sin resultados</translation>
    </message>
    <message>
        <source>Try the start of any word in the product&apos;s name, or its SKU.</source>
        <translation>Pruebe con el principio de cualquier palabra del nombre, o con el SKU.</translation>
    </message>
    <message>
        <source>Scan the goods</source>
        <translation>Escanee los productos</translation>
    </message>
    <message>
        <source>Each scan adds one. The list is kept until you save or discard it.</source>
        <translation>Cada lectura suma uno. La lista se conserva hasta que la guarde o la descarte.</translation>
    </message>
    <message>
        <source>Quantity</source>
        <translation>Cantidad</translation>
    </message>
    <message>
        <source>New cost</source>
        <translation>Nuevo coste</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Quitar</translation>
    </message>
    <message>
        <source>Reading the file…</source>
        <translation>Leyendo el archivo…</translation>
    </message>
    <message>
        <source>Save it if all has come, or correct a quantity. If you scan instead, only what you scan counts.</source>
        <translation>Guárdelo si ha llegado todo, o corrija una cantidad. Si escanea, solo cuenta lo escaneado.</translation>
    </message>
    <message>
        <source>Receive %1</source>
        <translation>Recibir %1</translation>
    </message>
    <message>
        <source>Send back to a supplier</source>
        <translation>Devolver a un proveedor</translation>
    </message>
    <message>
        <source>A stocktake is under way. When you save this list, it is added to what the other lists have counted.</source>
        <translation>Hay un inventario en curso. Al guardar esta lista, se suma a lo contado en las demás.</translation>
    </message>
    <message>
        <source>It leaves this store&apos;s stock, and the record shows what it cost.</source>
        <translation>Sale del stock de esta tienda, y el registro muestra lo que costó.</translation>
    </message>
    <message>
        <source>They came as expected</source>
        <translation>Llegaron como se esperaba</translation>
    </message>
    <message>
        <source>Send it all the same</source>
        <translation>Enviar igualmente</translation>
    </message>
    <message>
        <source>1 expected product has not been scanned. It counts as not having come.</source>
        <translation>1 producto esperado no se ha escaneado. Cuenta como no recibido.</translation>
    </message>
    <message>
        <source>%L1 expected products have not been scanned. They count as not having come.</source>
        <translation>%L1 productos esperados no se han escaneado. Cuentan como no recibidos.</translation>
    </message>
</context>
<context>
    <name>StockScreen</name>
    <message>
        <source>Running low</source>
        <translation>Stock bajo</translation>
    </message>
    <message>
        <source>Receive</source>
        <translation>Recibir</translation>
    </message>
    <message>
        <source>Count</source>
        <translation>Contar</translation>
    </message>
    <message>
        <source>Adjust</source>
        <translation>Ajustar</translation>
    </message>
    <message>
        <source>Send to a store</source>
        <translation>Enviar a tienda</translation>
    </message>
    <message>
        <source>Stocktake</source>
        <translation>Inventario</translation>
    </message>
    <message>
        <source>Send back</source>
        <translation>Devolver</translation>
    </message>
    <message>
        <source>Records</source>
        <translation>Registros</translation>
    </message>
</context>
<context>
    <name>StocktakePage</name>
    <message>
        <source>All products</source>
        <translation>Todos los productos</translation>
    </message>
    <message>
        <source>Differences</source>
        <translation>Diferencias</translation>
    </message>
    <message>
        <source>Start a stocktake</source>
        <translation>Empezar un inventario</translation>
    </message>
    <message>
        <source>Abandon</source>
        <translation>Abandonar</translation>
    </message>
    <message>
        <source>Count here</source>
        <translation>Contar aquí</translation>
    </message>
    <message>
        <source>Finish</source>
        <translation>Terminar</translation>
    </message>
    <message>
        <source>All that has been counted is dropped, and no stock changes.</source>
        <translation>Se descarta todo lo contado y el stock no cambia.</translation>
    </message>
    <message>
        <source>Nothing to list</source>
        <translation>Nada que listar</translation>
    </message>
    <message>
        <source>No stocktake yet</source>
        <translation>Aún no hay inventario</translation>
    </message>
    <message>
        <source>Start one, and then scan under Count on any of this store&apos;s tills. Their lists add up, and the shop can go on selling.</source>
        <translation>Empiece uno y escanee en Contar en cualquier caja de esta tienda. Sus listas se suman, y se puede seguir vendiendo.</translation>
    </message>
    <message>
        <source>Finish the stocktake</source>
        <translation>Terminar el inventario</translation>
    </message>
    <message>
        <source>Set the stock</source>
        <translation>Ajustar el stock</translation>
    </message>
    <message>
        <source>First save the list on every till that has counted, and let those tills sync. A list that arrives later is left out.</source>
        <translation>Guarde antes la lista en cada caja que haya contado y deje que sincronicen. Una lista que llegue después queda fuera.</translation>
    </message>
    <message>
        <source>Leave their stock</source>
        <translation>Dejar su stock</translation>
    </message>
    <message>
        <source>Set them to none</source>
        <translation>Ponerlos a cero</translation>
    </message>
    <message>
        <source>Stocktake</source>
        <translation>Inventario</translation>
    </message>
    <message>
        <source>PDF</source>
        <translation>PDF</translation>
    </message>
    <message>
        <source>Excel workbook</source>
        <translation>Libro de Excel</translation>
    </message>
    <message>
        <source>CSV</source>
        <translation>CSV</translation>
    </message>
    <message>
        <source>Not counted</source>
        <comment>in a stocktake</comment>
        <translation>Sin contar</translation>
    </message>
    <message>
        <source>Nobody has counted 1 product</source>
        <translation>Nadie ha contado 1 producto</translation>
    </message>
    <message>
        <source>Nobody has counted %L1 products</source>
        <translation>Nadie ha contado %L1 productos</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Exportar</translation>
    </message>
</context>
<context>
    <name>StoresScreen</name>
    <message>
        <source>Receipts</source>
        <translation>Tiques</translation>
    </message>
    <message>
        <source>Shifts</source>
        <translation>Turnos</translation>
    </message>
    <message>
        <source>Audit</source>
        <translation>Auditoría</translation>
    </message>
    <message>
        <source>Notices</source>
        <translation>Avisos</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Ninguna</translation>
    </message>
    <message>
        <source>No store has a notice open.</source>
        <translation>Ninguna tienda tiene avisos pendientes.</translation>
    </message>
    <message>
        <source>Choose a longer time above.</source>
        <translation>Elija arriba un periodo más largo.</translation>
    </message>
</context>
<context>
    <name>SupportSheet</name>
    <message>
        <source>Saved as %1.</source>
        <translation>Guardado como %1.</translation>
    </message>
    <message>
        <source>Support bundle</source>
        <translation>Paquete de soporte</translation>
    </message>
    <message>
        <source>One file for whoever helps you with this till: versions, the state of sync, counts and the log. It holds no passwords, keys, sales or customers&apos; details, and is sent nowhere.</source>
        <translation>Un archivo para quien le ayude con esta caja: versiones, estado de la sincronización, recuentos y el registro. No contiene contraseñas, claves, ventas ni datos de clientes, y no se envía a ningún sitio.</translation>
    </message>
    <message>
        <source>Save as</source>
        <translation>Guardar como</translation>
    </message>
    <message>
        <source>Done</source>
        <translation>Listo</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Guardar</translation>
    </message>
</context>
<context>
    <name>SyncScreen</name>
    <message>
        <source>Sync now</source>
        <translation>Sincronizar ahora</translation>
    </message>
    <message>
        <source>Join a server</source>
        <translation>Unirse a un servidor</translation>
    </message>
    <message>
        <source>Enrol this till again</source>
        <translation>Registrar de nuevo esta caja</translation>
    </message>
    <message>
        <source>The server has moved</source>
        <translation>El servidor se ha movido</translation>
    </message>
    <message>
        <source>Photos and notes to send: %1. %2</source>
        <translation>Fotos y notas por enviar: %1. %2</translation>
    </message>
    <message>
        <source>%1
Server: %2</source>
        <translation>%1
Servidor: %2</translation>
    </message>
    <message>
        <source>Mend it from the server</source>
        <translation>Reparar desde el servidor</translation>
    </message>
    <message>
        <source>Compare with the server</source>
        <translation>Comparar con el servidor</translation>
    </message>
    <message>
        <source>Days of sales on this till</source>
        <translation>Días de ventas guardados</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Guardar</translation>
    </message>
    <message>
        <source>Saved. The server keeps them all.</source>
        <translation>Guardado. El servidor las conserva todas.</translation>
    </message>
    <message>
        <source>End of day</source>
        <translation>Fin del día</translation>
    </message>
    <message>
        <source>When the day ends or a shift closes, the till checks that the server has every one of its sales.</source>
        <translation>Al terminar el día o cerrar un turno, la caja comprueba que el servidor tiene todas sus ventas.</translation>
    </message>
    <message>
        <source>With a server, each day ends with a check that it has every sale.</source>
        <translation>Con un servidor, al final de cada día se comprueba que tiene todas las ventas.</translation>
    </message>
    <message>
        <source>Check today&apos;s sales now</source>
        <translation>Comprobar las ventas de hoy</translation>
    </message>
    <message>
        <source>Tills</source>
        <translation>Cajas</translation>
    </message>
    <message>
        <source>The shop&apos;s tills appear here once the server has been reached.</source>
        <translation>Las cajas del negocio aparecerán aquí tras conectar con el servidor.</translation>
    </message>
    <message>
        <source>Recent problems</source>
        <translation>Problemas recientes</translation>
    </message>
    <message>
        <source>None.</source>
        <translation>Ninguno.</translation>
    </message>
    <message>
        <source>Other tills&apos; addresses</source>
        <translation>Direcciones de otras cajas</translation>
    </message>
    <message>
        <source>Rarely needed</source>
        <translation>Rara vez hace falta</translation>
    </message>
    <message>
        <source>Saved.</source>
        <translation>Guardado.</translation>
    </message>
    <message>
        <source>This computer&apos;s server</source>
        <translation>Servidor de este equipo</translation>
    </message>
    <message>
        <source>Share from this computer</source>
        <translation>Compartir desde este equipo</translation>
    </message>
</context>
<context>
    <name>TableHeader</name>
    <message>
        <source>Take all ticks away</source>
        <translation>Desmarcar todo</translation>
    </message>
    <message>
        <source>Tick those listed</source>
        <translation>Marcar los listados</translation>
    </message>
</context>
<context>
    <name>TaxChooser</name>
    <message>
        <source>Tax</source>
        <translation>Impuesto</translation>
    </message>
    <message>
        <source>Choose the tax to charge as well</source>
        <translation>Elija el impuesto que se suma</translation>
    </message>
    <message>
        <source>Tax: all of those chosen are charged together</source>
        <translation>Impuesto: se cobran juntos todos los elegidos</translation>
    </message>
    <message>
        <source>Second tax</source>
        <translation>Otro impuesto</translation>
    </message>
    <message>
        <source>No tax</source>
        <translation>Sin impuestos</translation>
    </message>
</context>
<context>
    <name>TaxStep</name>
    <message>
        <source>Usual rate, %</source>
        <translation>Tipo habitual, %</translation>
    </message>
    <message>
        <source>Other rate, %</source>
        <translation>Otro tipo, %</translation>
    </message>
    <message>
        <source>Its name on receipts</source>
        <translation>Su nombre en los tiques</translation>
    </message>
    <message>
        <source>Tax</source>
        <translation>Impuesto</translation>
    </message>
    <message>
        <source>Prices include tax</source>
        <translation>Precios con impuestos incluidos</translation>
    </message>
    <message>
        <source>This shop charges no tax</source>
        <translation>Este negocio no cobra impuestos</translation>
    </message>
</context>
<context>
    <name>TenderChangeSheet</name>
    <message>
        <source>Change the tender</source>
        <translation>Cambiar el pago</translation>
    </message>
    <message>
        <source>The receipt stays as it was, with the change under it. The drawer and the reports follow the change.</source>
        <translation>El tique queda como estaba, con el cambio debajo. El cajón y los informes siguen el cambio.</translation>
    </message>
    <message>
        <source>Payment</source>
        <translation>Pago</translation>
    </message>
    <message>
        <source>It was really paid by</source>
        <translation>En realidad se pagó con</translation>
    </message>
    <message>
        <source>Reference, if you keep one</source>
        <translation>Referencia (opcional)</translation>
    </message>
    <message>
        <source>Never a card&apos;s number</source>
        <translation>Nunca el número de tarjeta</translation>
    </message>
    <message>
        <source>Reason</source>
        <translation>Motivo</translation>
    </message>
</context>
<context>
    <name>TenderChoices</name>
    <message>
        <source>Cash</source>
        <translation>Efectivo</translation>
    </message>
    <message>
        <source>Exact cash</source>
        <translation>Efectivo exacto</translation>
    </message>
    <message>
        <source>Cash %1</source>
        <translation>Efectivo %1</translation>
    </message>
    <message>
        <source>Card</source>
        <translation>Tarjeta</translation>
    </message>
    <message>
        <source>Reference, if you keep one</source>
        <translation>Referencia (opcional)</translation>
    </message>
    <message>
        <source>Never a card&apos;s number</source>
        <translation>Nunca el número de tarjeta</translation>
    </message>
    <message>
        <source>Card %1</source>
        <translation>Tarjeta %1</translation>
    </message>
    <message>
        <source>Card, by hand</source>
        <translation>Tarjeta, a mano</translation>
    </message>
</context>
<context>
    <name>TenderFields</name>
    <message>
        <source>Ways to pay beside cash and card</source>
        <translation>Formas de pago además de efectivo y tarjeta</translation>
    </message>
    <message>
        <source>For example: Voucher</source>
        <translation>Por ejemplo: Vale</translation>
    </message>
    <message>
        <source>Another</source>
        <translation>Otra</translation>
    </message>
</context>
<context>
    <name>TenderPanel</name>
    <message>
        <source>To give back</source>
        <translation>A devolver</translation>
    </message>
    <message>
        <source>To pay</source>
        <translation>A pagar</translation>
    </message>
    <message>
        <source>Left to pay</source>
        <translation>Queda por pagar</translation>
    </message>
    <message>
        <source>This part</source>
        <translation>Esta parte</translation>
    </message>
    <message>
        <source>Cash given</source>
        <translation>Efectivo entregado</translation>
    </message>
    <message>
        <source>Take cash</source>
        <translation>Cobrar efectivo</translation>
    </message>
    <message>
        <source>Choose how the money goes back. The return is recorded under your name.</source>
        <translation>Elija cómo se devuelve el dinero. La devolución se registra a su nombre.</translation>
    </message>
    <message>
        <source>Put the goods back in stock</source>
        <translation>Reponer los artículos en el stock</translation>
    </message>
    <message>
        <source>Type the first part, then choose how it is paid.</source>
        <translation>Escriba la primera parte y elija cómo se paga.</translation>
    </message>
    <message>
        <source>Last taken: %1.</source>
        <translation>Último cobro: %1.</translation>
    </message>
    <message>
        <source>Give it back</source>
        <translation>Devolverlo</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>Atrás</translation>
    </message>
    <message>
        <source>Split</source>
        <translation>Dividir</translation>
    </message>
</context>
<context>
    <name>TerminalFields</name>
    <message>
        <source>Card terminal</source>
        <translation>Datáfono</translation>
    </message>
    <message>
        <source>The terminal&apos;s name or IP address</source>
        <translation>Nombre o dirección IP del datáfono</translation>
    </message>
    <message>
        <source>The terminal&apos;s id</source>
        <translation>Identificador del datáfono</translation>
    </message>
    <message>
        <source>The shared key&apos;s identifier</source>
        <translation>Identificador de la clave</translation>
    </message>
    <message>
        <source>Its version</source>
        <translation>Versión</translation>
    </message>
    <message>
        <source>The shared key&apos;s passphrase</source>
        <translation>Frase de paso de la clave</translation>
    </message>
    <message>
        <source>The terminal&apos;s password</source>
        <translation>Contraseña del datáfono</translation>
    </message>
    <message>
        <source>As saved</source>
        <translation>La guardada</translation>
    </message>
    <message>
        <source>Choose Adyen&apos;s root certificate</source>
        <translation>Elegir el certificado raíz de Adyen</translation>
    </message>
    <message>
        <source>Certificates</source>
        <translation>Certificados</translation>
    </message>
    <message>
        <source>Trusted: %1</source>
        <translation>De confianza: %1</translation>
    </message>
    <message>
        <source>Asking…</source>
        <translation>Consultando…</translation>
    </message>
    <message>
        <source>Test the connection</source>
        <translation>Probar la conexión</translation>
    </message>
    <message>
        <source>None</source>
        <comment>no terminal</comment>
        <translation>Ninguno</translation>
    </message>
</context>
<context>
    <name>TerminalSheet</name>
    <message>
        <source>Did it go through?</source>
        <translation>¿Se realizó la operación?</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Cancelar</translation>
    </message>
    <message>
        <source>Ask the terminal again</source>
        <translation>Preguntar de nuevo al datáfono</translation>
    </message>
    <message>
        <source>It did not go through</source>
        <translation>No se realizó</translation>
    </message>
    <message>
        <source>It went through</source>
        <translation>Se realizó</translation>
    </message>
    <message>
        <source>You can refund the card on a terminal yourself, and then record that here.</source>
        <translation>Puede reembolsar usted mismo en un datáfono y después registrarlo aquí.</translation>
    </message>
    <message>
        <source>You can type the amount on a terminal yourself. Once that has approved it, record it here.</source>
        <translation>Puede teclear usted mismo el importe en un datáfono. Cuando esté aprobado, regístrelo aquí.</translation>
    </message>
    <message>
        <source>I have refunded it by hand</source>
        <translation>Lo he reembolsado a mano</translation>
    </message>
    <message>
        <source>I have taken it by hand</source>
        <translation>Lo he cobrado a mano</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>Atrás</translation>
    </message>
    <message>
        <source>Done</source>
        <translation>Listo</translation>
    </message>
</context>
<context>
    <name>TerminalStatus</name>
    <message>
        <source>A card payment or refund is not settled.</source>
        <translation>Hay un pago o reembolso con tarjeta sin resolver.</translation>
    </message>
    <message>
        <source>Settle it</source>
        <translation>Resolver</translation>
    </message>
</context>
<context>
    <name>TillSettingsCard</name>
    <message>
        <source>Test print</source>
        <translation>Imprimir prueba</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Guardar</translation>
    </message>
    <message>
        <source>Show a second window to the customer</source>
        <translation>Mostrar una segunda ventana al cliente</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Ninguna</translation>
    </message>
    <message>
        <source>Network</source>
        <translation>Red</translation>
    </message>
    <message>
        <source>Device</source>
        <translation>Puerto</translation>
    </message>
    <message>
        <source>System</source>
        <translation>Sistema</translation>
    </message>
    <message>
        <source>PDF</source>
        <translation>PDF</translation>
    </message>
    <message>
        <source>The ESC/POS printer&apos;s name or IP address</source>
        <translation>Nombre o dirección IP de la impresora ESC/POS</translation>
    </message>
    <message>
        <source>The ESC/POS printer&apos;s device file</source>
        <translation>Archivo de dispositivo de la impresora ESC/POS</translation>
    </message>
    <message>
        <source>A printer set up on this computer</source>
        <translation>Una impresora instalada en este equipo</translation>
    </message>
    <message>
        <source>The default one</source>
        <translation>La predeterminada</translation>
    </message>
    <message>
        <source>58 mm</source>
        <translation>58 mm</translation>
    </message>
    <message>
        <source>80 mm</source>
        <translation>80 mm</translation>
    </message>
    <message>
        <source>80 mm, 42 columns</source>
        <translation>80 mm, 42 columnas</translation>
    </message>
    <message>
        <source>Print a receipt for every sale</source>
        <translation>Imprimir un tique en cada venta</translation>
    </message>
    <message>
        <source>A cash drawer is plugged into the printer</source>
        <translation>Hay un cajón conectado a la impresora</translation>
    </message>
    <message>
        <source>Print text as a picture, if letters come out wrong</source>
        <translation>Imprimir el texto como imagen, si las letras salen mal</translation>
    </message>
    <message>
        <source>Folder for PDFs</source>
        <translation>Carpeta para los PDF</translation>
    </message>
    <message>
        <source>Any other model</source>
        <translation>Otro modelo</translation>
    </message>
    <message>
        <source>This till&apos;s devices</source>
        <translation>Los dispositivos de esta caja</translation>
    </message>
    <message>
        <source>Receipt printer</source>
        <translation>Impresora de tiques</translation>
    </message>
    <message>
        <source>The printer&apos;s model</source>
        <translation>El modelo de la impresora</translation>
    </message>
    <message>
        <source>Ask the printer about its paper and cover</source>
        <translation>Preguntar a la impresora por el papel y la tapa</translation>
    </message>
    <message>
        <source>Ticket printer</source>
        <translation>Impresora de comandas</translation>
    </message>
    <message>
        <source>Its name, IP address or device file</source>
        <translation>Su nombre, dirección IP o archivo de dispositivo</translation>
    </message>
    <message>
        <source>It prints what is to be made, such as coffees. Choose those categories under Lists in the back office.</source>
        <translation>Imprime lo que hay que preparar, como los cafés. Elija esas categorías en Listas, en la administración.</translation>
    </message>
    <message>
        <source>Scanner and display</source>
        <translation>Escáner y pantalla</translation>
    </message>
    <message>
        <source>Make a sound when a scan fails</source>
        <translation>Sonar cuando falle un escaneo</translation>
    </message>
    <message>
        <source>Test the scanner</source>
        <translation>Probar el escáner</translation>
    </message>
    <message>
        <source>Backups</source>
        <translation>Copias de seguridad</translation>
    </message>
    <message>
        <source>Backups and their folder</source>
        <translation>Copias de seguridad y su carpeta</translation>
    </message>
</context>
<context>
    <name>TillsScreen</name>
    <message>
        <source>Try again</source>
        <translation>Reintentar</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nombre</translation>
    </message>
    <message>
        <source>For example: Back counter</source>
        <translation>P. ej.: Caja del fondo</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Guardar</translation>
    </message>
    <message>
        <source>If it still holds sales, collect them. It then has a day to send them, and still reads nothing.</source>
        <translation>Si aún tiene ventas, recójalas. Tendrá un día para enviarlas, y seguirá sin poder leer nada.</translation>
    </message>
    <message>
        <source>Start Evertill on that till, online. Each sale that it sends shows under To review.</source>
        <translation>Inicie Evertill en esa caja, con conexión. Cada venta que envíe aparecerá en Por revisar.</translation>
    </message>
    <message>
        <source>It locks as soon as it is online.</source>
        <translation>Se bloquea en cuanto tenga conexión.</translation>
    </message>
    <message>
        <source>Revoke</source>
        <translation>Revocar</translation>
    </message>
    <message>
        <source>Collect its unsent sales</source>
        <translation>Recoger ventas sin enviar</translation>
    </message>
    <message>
        <source>Stop collecting</source>
        <translation>Dejar de recoger</translation>
    </message>
    <message>
        <source>Revoke this till</source>
        <translation>Revocar esta caja</translation>
    </message>
    <message>
        <source>Let it back in</source>
        <translation>Readmitirla</translation>
    </message>
    <message>
        <source>Tills</source>
        <translation>Cajas</translation>
    </message>
    <message>
        <source>Invite a till</source>
        <translation>Invitar a una caja</translation>
    </message>
    <message>
        <source>The server has the list</source>
        <translation>La lista está en el servidor</translation>
    </message>
    <message>
        <source>This till works alone</source>
        <translation>Esta caja está en modo autónomo</translation>
    </message>
    <message>
        <source>It shows here while this till is online.</source>
        <translation>Aparece aquí mientras esta caja tenga conexión.</translation>
    </message>
    <message>
        <source>A second till needs a server. This computer can be that, or you can join one under Sync.</source>
        <translation>Una segunda caja necesita un servidor. Puede serlo este equipo, o puede unirse a uno en Sincronización.</translation>
    </message>
    <message>
        <source>Share this shop from this computer</source>
        <translation>Compartir desde este equipo</translation>
    </message>
</context>
<context>
    <name>TopBar</name>
    <message>
        <source>Sell</source>
        <translation>Vender</translation>
    </message>
    <message>
        <source>Receipts</source>
        <translation>Tiques</translation>
    </message>
    <message>
        <source>Customers</source>
        <translation>Clientes</translation>
    </message>
    <message>
        <source>Shift</source>
        <translation>Turno</translation>
    </message>
    <message>
        <source>To review: %1</source>
        <translation>Por revisar: %1</translation>
    </message>
    <message>
        <source>Lock, or switch person</source>
        <translation>Bloquear o cambiar de persona</translation>
    </message>
    <message>
        <source>Menu</source>
        <translation>Menú</translation>
    </message>
    <message>
        <source>Back office</source>
        <translation>Administración</translation>
    </message>
</context>
<context>
    <name>TouchKeyboard</name>
    <message>
        <source>Capital letter</source>
        <translation>Mayúscula</translation>
    </message>
    <message>
        <source>Delete the last letter</source>
        <translation>Borrar la última letra</translation>
    </message>
    <message>
        <source>Letters</source>
        <translation>Letras</translation>
    </message>
    <message>
        <source>Signs and accents</source>
        <translation>Signos y acentos</translation>
    </message>
    <message>
        <source>Space</source>
        <translation>Espacio</translation>
    </message>
    <message>
        <source>Enter key</source>
        <translation>Tecla Intro</translation>
    </message>
    <message>
        <source>Hide the keyboard</source>
        <translation>Ocultar el teclado</translation>
    </message>
</context>
<context>
    <name>UnlockScreen</name>
    <message>
        <source>Use the recovery code</source>
        <translation>Usar el código de recuperación</translation>
    </message>
    <message>
        <source>Unlock this till</source>
        <translation>Desbloquear esta caja</translation>
    </message>
    <message>
        <source>This till cannot open</source>
        <translation>Esta caja no puede abrirse</translation>
    </message>
    <message>
        <source>It was shown when this till was set up: 11 groups of 5 letters and digits.</source>
        <translation>Se mostró al configurar esta caja: 11 grupos de 5 letras y dígitos.</translation>
    </message>
    <message>
        <source>Passphrase</source>
        <translation>Frase secreta</translation>
    </message>
    <message>
        <source>Recovery code</source>
        <translation>Código de recuperación</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>Atrás</translation>
    </message>
    <message>
        <source>Unlock</source>
        <translation>Desbloquear</translation>
    </message>
    <message>
        <source>Try again</source>
        <translation>Reintentar</translation>
    </message>
</context>
<context>
    <name>WorkStatus</name>
    <message>
        <source>Stop</source>
        <translation>Detener</translation>
    </message>
</context>
<context>
    <name>evertill::ApiKeyController</name>
    <message>
        <source>Tick what the key may reach.</source>
        <translation>Marque a qué puede acceder la clave.</translation>
    </message>
</context>
<context>
    <name>evertill::AppFlow</name>
    <message>
        <source>Fetching the shop from its server…</source>
        <translation>Descargando el negocio de su servidor…</translation>
    </message>
    <message>
        <source>Setting up…</source>
        <translation>Configurando…</translation>
    </message>
    <message>
        <source>Joining…</source>
        <translation>Uniéndose…</translation>
    </message>
    <message>
        <source>There is no temporary folder for the demo (%1).</source>
        <translation>No hay carpeta temporal para la demo (%1).</translation>
    </message>
    <message>
        <source>Stocking the shelves…</source>
        <translation>Llenando los estantes…</translation>
    </message>
    <message>
        <source>Signing in…</source>
        <translation>Iniciando sesión…</translation>
    </message>
</context>
<context>
    <name>evertill::AuditListModel</name>
    <message>
        <source>, on till %1</source>
        <translation>, en la caja %1</translation>
    </message>
    <message>
        <source>Receipt %1</source>
        <translation>Tique %1</translation>
    </message>
    <message>
        <source>Amount: %1</source>
        <translation>Importe: %1</translation>
    </message>
    <message>
        <source>With an email address that nobody has</source>
        <translation>Con un correo que no es de nadie</translation>
    </message>
    <message>
        <source>In the name of %1</source>
        <translation>A nombre de %1</translation>
    </message>
    <message>
        <source>By %1</source>
        <translation>Por %1</translation>
    </message>
    <message>
        <source>Approved by %1</source>
        <translation>Aprobado por %1</translation>
    </message>
    <message>
        <source>Reviewed by %1, %2</source>
        <translation>Revisado por %1, %2</translation>
    </message>
    <message>
        <source>Everyone</source>
        <translation>Todos</translation>
    </message>
    <message>
        <source>Reviewed</source>
        <translation>Revisado</translation>
    </message>
    <message>
        <source>Given away: %1</source>
        <translation>Rebajado: %1</translation>
    </message>
    <message>
        <source>Total of the sale: %1</source>
        <translation>Total de la venta: %1</translation>
    </message>
</context>
<context>
    <name>evertill::BackupController</name>
    <message>
        <source>None yet. One is made each day.</source>
        <translation>Aún no hay ninguna. Se hace una cada día.</translation>
    </message>
    <message>
        <source>Last made %1.</source>
        <translation>Última copia: %1.</translation>
    </message>
    <message>
        <source>The backup was stopped.</source>
        <translation>La copia de seguridad se ha detenido.</translation>
    </message>
</context>
<context>
    <name>evertill::BalancePayments</name>
    <message>
        <source>You have %1</source>
        <translation>Tiene %1</translation>
    </message>
    <message>
        <source>On account</source>
        <translation>A cuenta</translation>
    </message>
    <message>
        <source>Credit %1</source>
        <translation>Saldo %1</translation>
    </message>
    <message>
        <source>Points %1</source>
        <translation>Puntos %1</translation>
    </message>
    <message>
        <source>%1 has %2.</source>
        <translation>%1 tiene %2.</translation>
    </message>
    <message>
        <source>You earned %1</source>
        <translation>Ha ganado %1</translation>
    </message>
    <message>
        <source>Pay by gift card</source>
        <translation>Pagar con tarjeta regalo</translation>
    </message>
    <message>
        <source>Pay</source>
        <translation>Cobrar</translation>
    </message>
    <message>
        <source>Nothing is left to pay.</source>
        <translation>No queda nada por pagar.</translation>
    </message>
    <message>
        <source>Checking…</source>
        <translation>Comprobando…</translation>
    </message>
    <message>
        <source>The sale changed while %1 was being checked. Nothing was taken from it.</source>
        <translation>La venta cambió durante la comprobación (%1). No se cobró nada.</translation>
    </message>
    <message>
        <source>%1 was accepted, but could not be checked: the server does not answer.</source>
        <translation>Se ha aceptado %1, pero no se pudo comprobar: el servidor no responde.</translation>
    </message>
</context>
<context>
    <name>evertill::BalancesController</name>
    <message>
        <source>Nothing here has the code that was scanned.</source>
        <translation>Nada de aquí tiene el código escaneado.</translation>
    </message>
    <message>
        <source>Which card gets its balance?</source>
        <translation>¿Qué tarjeta recibe su saldo?</translation>
    </message>
    <message>
        <source>Block the old card, and move it</source>
        <translation>Bloquear la antigua y pasarlo</translation>
    </message>
    <message>
        <source>Nothing was moved. %1</source>
        <translation>No se pasó nada. %1</translation>
    </message>
</context>
<context>
    <name>evertill::BasketModel</name>
    <message>
        <source>Price on label</source>
        <translation>Precio de etiqueta</translation>
    </message>
    <message>
        <source>was %1</source>
        <translation>antes %1</translation>
    </message>
    <message>
        <source>%1 off</source>
        <translation>dto. %1</translation>
    </message>
    <message>
        <source>%1 × %2 for a pack of %3</source>
        <translation>%1 × %2 por pack de %3</translation>
    </message>
    <message>
        <source>Payout</source>
        <translation>Abono</translation>
    </message>
    <message>
        <source>changed</source>
        <translation>cambiado</translation>
    </message>
</context>
<context>
    <name>evertill::BulkPrices</name>
    <message>
        <source>No rounding</source>
        <translation>Sin redondeo</translation>
    </message>
    <message>
        <source>End in %1</source>
        <translation>Terminar en %1</translation>
    </message>
    <message>
        <source>To the nearest %1</source>
        <translation>A múltiplos de %1</translation>
    </message>
</context>
<context>
    <name>evertill::CardPrompt</name>
    <message>
        <source>Scan the card, or type its code.</source>
        <translation>Escanee la tarjeta o escriba su código.</translation>
    </message>
    <message>
        <source>Checking…</source>
        <translation>Comprobando…</translation>
    </message>
    <message>
        <source>%1 has %2.</source>
        <translation>%1 tiene %2.</translation>
    </message>
    <message>
        <source>No gift card has that code yet. If it is a new card, type it once more.</source>
        <translation>Ninguna tarjeta regalo tiene aún ese código. Si es una tarjeta nueva, escríbalo otra vez.</translation>
    </message>
</context>
<context>
    <name>evertill::CatalogueController</name>
    <message>
        <source>Products that match &quot;%1&quot;</source>
        <translation>Productos que coinciden con «%1»</translation>
    </message>
    <message>
        <source>Products in %1</source>
        <translation>Productos de %1</translation>
    </message>
    <message>
        <source>All products</source>
        <translation>Todos los productos</translation>
    </message>
    <message>
        <source>Ticked products</source>
        <translation>Productos marcados</translation>
    </message>
    <message>
        <source>Products that the filters leave</source>
        <translation>Productos que dejan los filtros</translation>
    </message>
    <message>
        <source>Saved, for 1 product.</source>
        <translation>Guardado, para 1 producto.</translation>
    </message>
    <message>
        <source>Saved, for %L1 products.</source>
        <translation>Guardado, para %L1 productos.</translation>
    </message>
    <message>
        <source>1 product has been deleted.</source>
        <translation>Se ha eliminado 1 producto.</translation>
    </message>
    <message>
        <source>%L1 products have been deleted.</source>
        <translation>Se han eliminado %L1 productos.</translation>
    </message>
</context>
<context>
    <name>evertill::CategoryListModel</name>
    <message>
        <source>Favourites</source>
        <translation>Favoritos</translation>
    </message>
    <message>
        <source>All</source>
        <translation>Todo</translation>
    </message>
</context>
<context>
    <name>evertill::ConflictModel</name>
    <message>
        <source>Keep what is in use</source>
        <translation>Mantener lo actual</translation>
    </message>
    <message>
        <source>Use the other change</source>
        <translation>Usar el otro cambio</translation>
    </message>
    <message>
        <source>Save my choice</source>
        <translation>Guardar mi elección</translation>
    </message>
    <message>
        <source>Keep it</source>
        <translation>Conservar</translation>
    </message>
    <message>
        <source>Delete it</source>
        <translation>Eliminar</translation>
    </message>
    <message>
        <source>Leave it deleted</source>
        <translation>Dejar eliminado</translation>
    </message>
    <message>
        <source>Bring it back</source>
        <translation>Recuperar</translation>
    </message>
    <message>
        <source>Make one, like the first</source>
        <translation>Fusionar como el 1.º</translation>
    </message>
    <message>
        <source>Make one, like the second</source>
        <translation>Fusionar como el 2.º</translation>
    </message>
    <message>
        <source>Make one, as I chose</source>
        <translation>Fusionar como elegí</translation>
    </message>
    <message>
        <source>The first keeps it</source>
        <translation>Para el primero</translation>
    </message>
    <message>
        <source>The second keeps it</source>
        <translation>Para el segundo</translation>
    </message>
    <message>
        <source>Make them one product</source>
        <translation>Fusionar en uno</translation>
    </message>
</context>
<context>
    <name>evertill::CustomerListModel</name>
    <message>
        <source>No purchases yet</source>
        <translation>Aún sin compras</translation>
    </message>
    <message>
        <source>1 purchase, %1</source>
        <translation>1 compra, %1</translation>
    </message>
    <message>
        <source>%1 purchases, %2 in all</source>
        <translation>%1 compras, %2 en total</translation>
    </message>
    <message>
        <source>Group: %1</source>
        <translation>Grupo: %1</translation>
    </message>
    <message>
        <source>Member&apos;s card: %1</source>
        <translation>Tarjeta de cliente: %1</translation>
    </message>
    <message>
        <source>Credit limit: %1</source>
        <translation>Límite de crédito: %1</translation>
    </message>
</context>
<context>
    <name>evertill::CustomerPrivacy</name>
    <message>
        <source>Saved as %1.</source>
        <translation>Guardado como %1.</translation>
    </message>
    <message>
        <source>Saved as %1. It lists only the purchases that this till holds, so save it again once the server answers.</source>
        <translation>Guardado como %1. Solo incluye las compras que tiene esta caja: guárdelo de nuevo cuando el servidor responda.</translation>
    </message>
</context>
<context>
    <name>evertill::Enquiry</name>
    <message>
        <source>Today</source>
        <translation>Hoy</translation>
    </message>
    <message>
        <source>Yesterday</source>
        <translation>Ayer</translation>
    </message>
    <message>
        <source>Last 7 days</source>
        <translation>Últimos 7 días</translation>
    </message>
    <message>
        <source>Last 30 days</source>
        <translation>Últimos 30 días</translation>
    </message>
    <message>
        <source>This month</source>
        <translation>Este mes</translation>
    </message>
    <message>
        <source>Last month</source>
        <translation>Mes pasado</translation>
    </message>
    <message>
        <source>This year</source>
        <translation>Este año</translation>
    </message>
    <message>
        <source>All time</source>
        <translation>Desde siempre</translation>
    </message>
    <message>
        <source>Other dates</source>
        <translation>Otras fechas</translation>
    </message>
    <message>
        <source>This till</source>
        <translation>Esta caja</translation>
    </message>
    <message>
        <source>All stores</source>
        <translation>Todas las tiendas</translation>
    </message>
    <message>
        <source>Only the server has every store&apos;s papers, and it cannot be reached. Try again once this computer is online.</source>
        <translation>Solo el servidor tiene los documentos de todas las tiendas, y no responde. Reinténtelo cuando este ordenador tenga conexión.</translation>
    </message>
</context>
<context>
    <name>evertill::Exporter</name>
    <message>
        <source>Item</source>
        <translation>Elemento</translation>
    </message>
    <message>
        <source>Details</source>
        <translation>Detalles</translation>
    </message>
    <message>
        <source>Saved as %1.</source>
        <translation>Guardado como %1.</translation>
    </message>
</context>
<context>
    <name>evertill::GoodsPicker</name>
    <message>
        <source>(deleted)</source>
        <translation>(eliminado)</translation>
    </message>
    <message>
        <source>Never discounted, so it takes no part</source>
        <translation>Nunca se descuenta, así que no participa</translation>
    </message>
</context>
<context>
    <name>evertill::HomeController</name>
    <message>
        <source>Store</source>
        <translation>Tienda</translation>
    </message>
    <message>
        <source>Takings</source>
        <translation>Ingresos</translation>
    </message>
    <message>
        <source>Last week</source>
        <translation>Semana pasada</translation>
    </message>
    <message>
        <source>Up or down</source>
        <translation>Cambio</translation>
    </message>
    <message>
        <source>Sales</source>
        <translation>Ventas</translation>
    </message>
    <message>
        <source>Average basket</source>
        <translation>Tique medio</translation>
    </message>
    <message>
        <source>Total</source>
        <translation>Total</translation>
    </message>
    <message>
        <source>%1 by this time last week</source>
        <translation>%1 a esta hora la semana pasada</translation>
    </message>
</context>
<context>
    <name>evertill::ImportController</name>
    <message>
        <source>Row %1</source>
        <translation>Fila %1</translation>
    </message>
    <message>
        <source>Read as an export of %1.</source>
        <translation>Leído como exportación de %1.</translation>
    </message>
    <message>
        <source>Column %1</source>
        <translation>Columna %1</translation>
    </message>
    <message>
        <source>Ask price</source>
        <translation>Pedir precio</translation>
    </message>
    <message>
        <source>New</source>
        <translation>Nuevo</translation>
    </message>
    <message>
        <source>Updated</source>
        <translation>Actualizado</translation>
    </message>
    <message>
        <source>%1 in stock</source>
        <translation>%1 en stock</translation>
    </message>
    <message>
        <source>The preview was stopped. Nothing was saved.</source>
        <translation>La vista previa se ha detenido. No se ha guardado nada.</translation>
    </message>
    <message>
        <source>New and updated: %L1</source>
        <translation>Nuevos y actualizados: %L1</translation>
    </message>
    <message>
        <source>Only the new: %L1</source>
        <translation>Solo los nuevos: %L1</translation>
    </message>
    <message>
        <source>Only the updated: %L1</source>
        <translation>Solo los actualizados: %L1</translation>
    </message>
    <message>
        <source>Only the renamed: %L1</source>
        <translation>Solo los renombrados: %L1</translation>
    </message>
    <message>
        <source>Was &quot;%1&quot;</source>
        <translation>Antes «%1»</translation>
    </message>
    <message>
        <source>For products with no tax in the file: %1</source>
        <translation>Para los productos sin impuesto en el archivo: %1</translation>
    </message>
</context>
<context>
    <name>evertill::InvitationController</name>
    <message>
        <source>No other computer can reach that address. Either this computer is not on the shop&apos;s network, or the server listens only to this computer.</source>
        <translation>Ningún otro equipo llega a esa dirección. O este equipo no está en la red del negocio, o el servidor solo le escucha a él.</translation>
    </message>
    <message>
        <source>It lets one till into %1, until %2.</source>
        <translation>Admite una caja en %1, hasta el %2.</translation>
    </message>
    <message>
        <source>It lets one till in, as the first of a new store %1, until %2.</source>
        <translation>Admite una caja, como primera de la nueva tienda %1, hasta el %2.</translation>
    </message>
    <message>
        <source>Invitation</source>
        <translation>Invitación</translation>
    </message>
</context>
<context>
    <name>evertill::InvoiceController</name>
    <message>
        <source>Invoices</source>
        <translation>Facturas</translation>
    </message>
    <message>
        <source>Only the newest %L1 are listed.</source>
        <translation>Solo se listan los %L1 más recientes.</translation>
    </message>
    <message>
        <source>Number</source>
        <translation>Número</translation>
    </message>
    <message>
        <source>Day</source>
        <translation>Día</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Tipo</translation>
    </message>
    <message>
        <source>Customer</source>
        <translation>Cliente</translation>
    </message>
    <message>
        <source>Receipt</source>
        <translation>Tique</translation>
    </message>
    <message>
        <source>Before tax</source>
        <translation>Sin impuestos</translation>
    </message>
    <message>
        <source>Tax</source>
        <translation>Impuesto</translation>
    </message>
    <message>
        <source>Total</source>
        <translation>Total</translation>
    </message>
    <message>
        <source>Credit note</source>
        <translation>Rectificativa</translation>
    </message>
    <message>
        <source>Invoice</source>
        <translation>Factura</translation>
    </message>
</context>
<context>
    <name>evertill::ItemEntry</name>
    <message>
        <source>%1 was not added. %2</source>
        <translation>No se ha añadido %1. %2</translation>
    </message>
    <message>
        <source>Nor were %1 earlier items.</source>
        <translation>Tampoco %1 artículos anteriores.</translation>
    </message>
    <message>
        <source>Also missed: %1.</source>
        <translation>Tampoco se añadió: %1.</translation>
    </message>
    <message>
        <source>It was given no price.</source>
        <translation>No se indicó el precio.</translation>
    </message>
    <message>
        <source>It was given no weight.</source>
        <translation>No se indicó el peso.</translation>
    </message>
    <message>
        <source>Nothing matches &quot;%1&quot;, so nothing was added.</source>
        <translation>Nada coincide con «%1», así que no se ha añadido nada.</translation>
    </message>
    <message>
        <source>That product is no longer on sale.</source>
        <translation>Ese producto ya no está a la venta.</translation>
    </message>
    <message>
        <source>Add %1 to the products, at %2</source>
        <translation>Añadir %1 a los productos, a %2</translation>
    </message>
    <message>
        <source>Sell %1 at %2 from now on, on every till</source>
        <translation>Vender %1 a %2 desde ahora, en todas las cajas</translation>
    </message>
    <message>
        <source>%1 goes by its weight or its label, so add each piece by itself.</source>
        <translation>%1 va por peso o por etiqueta. Añada cada pieza por separado.</translation>
    </message>
    <message>
        <source>Its modifiers were not chosen.</source>
        <translation>No se eligieron sus extras.</translation>
    </message>
    <message>
        <source>The basket has changed. Close this, and try again.</source>
        <translation>La cesta ha cambiado. Cierre esto y vuelva a intentarlo.</translation>
    </message>
</context>
<context>
    <name>evertill::JoinDraft</name>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>Barcodes read: %1 of %2. Scan the next.</source>
        <translation>Códigos leídos: %1 de %2. Escanee el siguiente.</translation>
    </message>
</context>
<context>
    <name>evertill::JournalController</name>
    <message>
        <source>Accounts</source>
        <translation>Cuentas</translation>
    </message>
    <message>
        <source>Number</source>
        <translation>Número</translation>
    </message>
    <message>
        <source>DATEV: adviser&apos;s number</source>
        <translation>DATEV: número de asesor</translation>
    </message>
    <message>
        <source>DATEV: client&apos;s number</source>
        <translation>DATEV: número de cliente</translation>
    </message>
    <message>
        <source>DATEV: the financial year&apos;s first month, 1 to 12</source>
        <translation>DATEV: primer mes del ejercicio, del 1 al 12</translation>
    </message>
    <message>
        <source>DATEV: accounts that work out their own tax, with commas between</source>
        <translation>DATEV: cuentas que calculan su impuesto, separadas por comas</translation>
    </message>
    <message>
        <source>Account</source>
        <comment>in the books</comment>
        <translation>Cuenta</translation>
    </message>
</context>
<context>
    <name>evertill::MatrixEditor</name>
    <message>
        <source>Colour</source>
        <translation>Color</translation>
    </message>
    <message>
        <source>Stock</source>
        <translation>Stock</translation>
    </message>
    <message>
        <source>%1 is on sale. To stop selling it, delete it in the table of products.</source>
        <translation>%1 está a la venta. Para dejar de venderlo, elimínelo en la tabla de productos.</translation>
    </message>
</context>
<context>
    <name>evertill::ModifierPicker</name>
    <message>
        <source>Required</source>
        <translation>Obligatorio</translation>
    </message>
    <message>
        <source>Optional</source>
        <translation>Opcional</translation>
    </message>
    <message>
        <source>up to %1</source>
        <translation>hasta %1</translation>
    </message>
    <message>
        <source>Choose at most %1 under &quot;%2&quot;.</source>
        <translation>Elija como máximo %1 en «%2».</translation>
    </message>
    <message>
        <source>Choose one</source>
        <translation>Elija uno</translation>
    </message>
</context>
<context>
    <name>evertill::NewCards</name>
    <message>
        <source>New gift card for %1: %2</source>
        <translation>Nueva tarjeta regalo de %1: %2</translation>
    </message>
    <message>
        <source>And %1 more, which Print includes.</source>
        <translation>Y %1 más, que «Imprimir» incluye.</translation>
    </message>
    <message>
        <source>Print it or write it down now. A code cannot be shown again.</source>
        <translation>Imprímala o anótela ahora. Un código no se puede volver a mostrar.</translation>
    </message>
</context>
<context>
    <name>evertill::NewShopDraft</name>
    <message>
        <source>An amount looks like %1, and it is now %2.</source>
        <translation>Un importe se ve así: %1. Ahora es %2.</translation>
    </message>
    <message>
        <source>For a price of %1 the customer pays %2, of which %3 is tax.</source>
        <translation>Con un precio de %1 el cliente paga %2, de los que %3 son impuesto.</translation>
    </message>
    <message>
        <source>Choose the shop&apos;s country. It suggests the currency and the tax.</source>
        <translation>Elija el país del negocio. Sirve para sugerir la moneda y el impuesto.</translation>
    </message>
    <message>
        <source>%1 has been withdrawn. Choose the currency that took its place.</source>
        <translation>%1 ya no está en circulación. Elija la moneda que la sustituyó.</translation>
    </message>
    <message>
        <source>Type the rate that most of your goods bear, or say that the shop charges no tax.</source>
        <translation>Escriba el tipo de la mayoría de sus artículos, o indique que el negocio no cobra impuestos.</translation>
    </message>
    <message>
        <source>The two passwords differ. Type them again.</source>
        <translation>Las dos contraseñas no coinciden. Escríbalas de nuevo.</translation>
    </message>
    <message>
        <source>The two PINs differ. Type them again.</source>
        <translation>Los dos PIN no coinciden. Escríbalos de nuevo.</translation>
    </message>
</context>
<context>
    <name>evertill::OfferEditor</name>
    <message>
        <source>Give the coupon its code, or everyone would get it.</source>
        <translation>Dé al cupón su código, o lo recibiría todo el mundo.</translation>
    </message>
    <message>
        <source>For a percentage, choose Percent off.</source>
        <translation>Para un porcentaje, elija el descuento en porcentaje.</translation>
    </message>
    <message>
        <source>%1, with nothing off</source>
        <translation>%1, sin descuento</translation>
    </message>
    <message>
        <source>%1 instead of %2</source>
        <translation>%1 en vez de %2</translation>
    </message>
</context>
<context>
    <name>evertill::OffersController</name>
    <message>
        <source>This till leaves it out.</source>
        <translation>Esta caja la omite.</translation>
    </message>
</context>
<context>
    <name>evertill::OrderDraft</name>
    <message>
        <source>Only the server has that store&apos;s sales, and it cannot be reached. This suggestion goes by reorder levels alone.</source>
        <translation>Solo el servidor tiene las ventas de esa tienda, y no responde. Esta sugerencia solo usa el stock mínimo.</translation>
    </message>
    <message>
        <source>Total</source>
        <translation>Total</translation>
    </message>
</context>
<context>
    <name>evertill::OrdersController</name>
    <message>
        <source>Orders</source>
        <translation>Pedidos</translation>
    </message>
    <message>
        <source>Only the newest %L1 are listed.</source>
        <translation>Solo se listan los %L1 más recientes.</translation>
    </message>
    <message>
        <source>Number</source>
        <translation>Número</translation>
    </message>
    <message>
        <source>Day</source>
        <translation>Día</translation>
    </message>
    <message>
        <source>Supplier</source>
        <translation>Proveedor</translation>
    </message>
    <message>
        <source>Store</source>
        <translation>Tienda</translation>
    </message>
    <message>
        <source>State</source>
        <translation>Estado</translation>
    </message>
    <message>
        <source>Total</source>
        <translation>Total</translation>
    </message>
    <message>
        <source>Product</source>
        <translation>Producto</translation>
    </message>
    <message>
        <source>Supplier&apos;s code</source>
        <translation>Ref. del proveedor</translation>
    </message>
    <message>
        <source>Ordered</source>
        <translation>Pedido</translation>
    </message>
    <message>
        <source>Received</source>
        <translation>Recibido</translation>
    </message>
    <message>
        <source>Still to come</source>
        <translation>Pendiente</translation>
    </message>
    <message>
        <source>Each</source>
        <translation>Precio</translation>
    </message>
</context>
<context>
    <name>evertill::OtherLines</name>
    <message>
        <source>Payout</source>
        <translation>Abono</translation>
    </message>
    <message>
        <source>Type how many there are, such as 6.</source>
        <translation>Escriba cuántos hay, como 6.</translation>
    </message>
    <message>
        <source>No category</source>
        <translation>Sin categoría</translation>
    </message>
    <message>
        <source>The code</source>
        <translation>El código</translation>
    </message>
    <message>
        <source>Pay out %1 for %2</source>
        <translation>Pagar %1 por %2</translation>
    </message>
</context>
<context>
    <name>evertill::OwnServerController</name>
    <message>
        <source>The shop&apos;s server is on this computer, and has been stopped.</source>
        <translation>El servidor del negocio está en este equipo y se ha detenido.</translation>
    </message>
    <message>
        <source>The shop&apos;s server is on this computer, and is not running.</source>
        <translation>El servidor del negocio está en este equipo y no está en marcha.</translation>
    </message>
    <message>
        <source>It starts when the computer does.</source>
        <translation>Arranca con el equipo.</translation>
    </message>
    <message>
        <source>It starts when you log in to the computer.</source>
        <translation>Arranca cuando usted inicia sesión en el equipo.</translation>
    </message>
    <message>
        <source>After the computer restarts, it starts when this till is opened.</source>
        <translation>Tras reiniciar el equipo, arranca al abrir esta caja.</translation>
    </message>
    <message>
        <source>The server was last backed up %1.</source>
        <translation>Última copia del servidor: %1.</translation>
    </message>
    <message>
        <source>The server&apos;s backup folder has no backup in it.</source>
        <translation>La carpeta de copias del servidor no tiene ninguna copia.</translation>
    </message>
    <message>
        <source>Setting up the server…</source>
        <translation>Configurando el servidor…</translation>
    </message>
    <message>
        <source>The shop is shared. Now invite the next till.</source>
        <translation>El negocio ya se comparte. Invite ahora a la siguiente caja.</translation>
    </message>
    <message>
        <source>Backing up…</source>
        <translation>Copiando…</translation>
    </message>
    <message>
        <source>Saved to %1.</source>
        <translation>Guardado en %1.</translation>
    </message>
    <message>
        <source>Stopping…</source>
        <translation>Deteniendo…</translation>
    </message>
    <message>
        <source>Stopped. Its last backup is %1.</source>
        <translation>Detenido. Su última copia es %1.</translation>
    </message>
    <message>
        <source>Starting…</source>
        <translation>Iniciando…</translation>
    </message>
    <message>
        <source>manage the server</source>
        <translation>gestionar el servidor</translation>
    </message>
    <message>
        <source>The shop&apos;s server runs on this computer, which is on no network.</source>
        <translation>El servidor del negocio funciona en este equipo, que no está en ninguna red.</translation>
    </message>
    <message>
        <source>The shop&apos;s server runs on this computer, at %1.</source>
        <translation>El servidor del negocio funciona en este equipo, en %1.</translation>
    </message>
</context>
<context>
    <name>evertill::ParkedListModel</name>
    <message>
        <source>Return</source>
        <translation>Devolución</translation>
    </message>
    <message>
        <source>Exchange</source>
        <translation>Cambio de artículos</translation>
    </message>
    <message>
        <source>On till %1</source>
        <translation>En la caja %1</translation>
    </message>
    <message>
        <source>The other till does not answer, so the basket stays there. If it had handed the basket over already, that comes under Recall here when they next meet.</source>
        <translation>La otra caja no responde, así que la cesta se queda allí. Si ya la había entregado, aparecerá aquí entre las aparcadas cuando vuelvan a conectarse.</translation>
    </message>
</context>
<context>
    <name>evertill::Paths</name>
    <message>
        <source>%1 is there already. Choose another name.</source>
        <translation>%1 ya existe. Elija otro nombre.</translation>
    </message>
</context>
<context>
    <name>evertill::PaymentController</name>
    <message>
        <source>Finish, with nothing to pay</source>
        <translation>Terminar, sin nada que pagar</translation>
    </message>
    <message>
        <source>Give back %1</source>
        <translation>Devolver %1</translation>
    </message>
    <message>
        <source>Change due</source>
        <translation>Cambio a entregar</translation>
    </message>
    <message>
        <source>Exchanged, nothing to pay</source>
        <translation>Artículos cambiados, nada que pagar</translation>
    </message>
    <message>
        <source>Paid in parts, no change</source>
        <translation>Pagado en partes, sin cambio</translation>
    </message>
    <message>
        <source>Paid in cash, no change</source>
        <translation>Pagado en efectivo, sin cambio</translation>
    </message>
    <message>
        <source>Paid by card</source>
        <translation>Pagado con tarjeta</translation>
    </message>
    <message>
        <source>Paid by %1</source>
        <translation>Pagado con %1</translation>
    </message>
    <message>
        <source>%1 or over: born on or before %2</source>
        <translation>%1 años o más: nacido el %2 o antes</translation>
    </message>
    <message>
        <source>You typed %1 for %2. The change would be %3.</source>
        <translation>Ha escrito %1 para %2. El cambio sería %3.</translation>
    </message>
    <message>
        <source>%1 can pay %2 of this.</source>
        <translation>%1 puede pagar %2 de esto.</translation>
    </message>
    <message>
        <source>Tip</source>
        <translation>Propina</translation>
    </message>
    <message>
        <source>Tip %1</source>
        <translation>Propina %1</translation>
    </message>
    <message>
        <source>Cashback</source>
        <translation>Retirada</translation>
    </message>
    <message>
        <source>Cashback %1</source>
        <translation>Retira %1</translation>
    </message>
    <message>
        <source>Tip, on the card</source>
        <translation>Propina, con la tarjeta</translation>
    </message>
    <message>
        <source>Cashback, on the card</source>
        <translation>Retirada de efectivo, con la tarjeta</translation>
    </message>
    <message>
        <source>The basket&apos;s discount was more than what is left, so it has been taken off too.</source>
        <translation>El descuento de la cesta superaba lo que queda, así que también se ha quitado.</translation>
    </message>
    <message>
        <source>Cashback due</source>
        <translation>Efectivo a entregar</translation>
    </message>
    <message>
        <source>Cashback and change due</source>
        <translation>Efectivo y cambio a entregar</translation>
    </message>
    <message>
        <source>A tip of %1 on %2.</source>
        <translation>Una propina de %1 sobre %2.</translation>
    </message>
    <message>
        <source>A tip or cashback can only go on a card. Pay by card, or first set it to nothing.</source>
        <translation>La propina y la retirada de efectivo solo van con tarjeta. Cobre con tarjeta o ponga antes el importe a cero.</translation>
    </message>
    <message>
        <source>Refunded: %1</source>
        <translation>Reembolsado: %1</translation>
    </message>
    <message>
        <source>Paid by gift card</source>
        <translation>Pagado con tarjeta regalo</translation>
    </message>
    <message>
        <source>Put on account</source>
        <translation>Cargado a cuenta</translation>
    </message>
    <message>
        <source>Paid in points</source>
        <translation>Pagado con puntos</translation>
    </message>
</context>
<context>
    <name>evertill::PeerConnection</name>
    <message>
        <source>The other till does not answer.</source>
        <translation>La otra caja no responde.</translation>
    </message>
    <message>
        <source>That is no other till of this store, as far as this one knows. A new till is known once both have synced with the server.</source>
        <translation>Esa no es otra caja de esta tienda, hasta donde esta sabe. Una caja nueva se conoce cuando ambas se han sincronizado con el servidor.</translation>
    </message>
    <message>
        <source>The other till has sent more than one message may hold.</source>
        <translation>La otra caja ha enviado más de lo que cabe en un mensaje.</translation>
    </message>
</context>
<context>
    <name>evertill::PeerHub</name>
    <message>
        <source>This till cannot listen for the others on %1. %2</source>
        <translation>Esta caja no puede esperar a las demás en %1. %2</translation>
    </message>
    <message>
        <source>Give the address as numbers.</source>
        <translation>Indique la dirección en números.</translation>
    </message>
</context>
<context>
    <name>evertill::PeopleListModel</name>
    <message>
        <source>Give them a PIN, or an email address and a password.</source>
        <translation>Asígnele un PIN, o un correo y una contraseña.</translation>
    </message>
</context>
<context>
    <name>evertill::PermissionListModel</name>
    <message>
        <source>Nothing was saved. For &quot;%1&quot;, type a percentage such as 10%, or an amount.</source>
        <translation>No se guardó nada. Para «%1», escriba un porcentaje como 10% o un importe.</translation>
    </message>
    <message>
        <source>Nothing was saved. For &quot;%1&quot;, type an amount.</source>
        <translation>No se guardó nada. Para «%1», escriba un importe.</translation>
    </message>
    <message>
        <source>10% or an amount</source>
        <translation>10% o un importe</translation>
    </message>
    <message>
        <source>An amount</source>
        <translation>Un importe</translation>
    </message>
</context>
<context>
    <name>evertill::PriceChecker</name>
    <message>
        <source>This store</source>
        <translation>Esta tienda</translation>
    </message>
    <message>
        <source>As of the last sync</source>
        <translation>Según la última sincronización</translation>
    </message>
</context>
<context>
    <name>evertill::PriceTermsForm</name>
    <message>
        <source>All stores</source>
        <translation>Todas las tiendas</translation>
    </message>
</context>
<context>
    <name>evertill::PrintController</name>
    <message>
        <source>change the printer</source>
        <translation>cambiar la impresora</translation>
    </message>
    <message>
        <source>try a printer</source>
        <translation>probar una impresora</translation>
    </message>
    <message>
        <source>The drawer did not open. %1</source>
        <translation>El cajón no se ha abierto. %1</translation>
    </message>
    <message>
        <source>%1 was not printed. %2</source>
        <translation>%1 no se ha impreso. %2</translation>
    </message>
    <message>
        <source>%1 was sent to the printer.</source>
        <translation>%1 se ha enviado a la impresora.</translation>
    </message>
    <message>
        <source>Saved as %1</source>
        <translation>Guardado como %1</translation>
    </message>
    <message>
        <source>Gift receipt %1</source>
        <translation>Tique regalo %1</translation>
    </message>
    <message>
        <source>The ticket for %1</source>
        <translation>La comanda de %1</translation>
    </message>
</context>
<context>
    <name>evertill::ProductEditor</name>
    <message>
        <source>yes or no</source>
        <translation>yes o no</translation>
    </message>
    <message>
        <source>YYYY-MM-DD</source>
        <translation>AAAA-MM-DD</translation>
    </message>
</context>
<context>
    <name>evertill::ProductListModel</name>
    <message>
        <source>%1 choices</source>
        <translation>%1 opciones</translation>
    </message>
</context>
<context>
    <name>evertill::ProductPrices</name>
    <message>
        <source>Regular price</source>
        <translation>Precio normal</translation>
    </message>
    <message>
        <source>Ask price</source>
        <translation>Pedir precio</translation>
    </message>
    <message>
        <source>Ended</source>
        <translation>Terminada</translation>
    </message>
    <message>
        <source>Special price</source>
        <translation>Precio especial</translation>
    </message>
    <message>
        <source>Not used, since it is no lower than the regular price</source>
        <translation>No se usa, porque no es menor que el precio normal</translation>
    </message>
</context>
<context>
    <name>evertill::ProductTable</name>
    <message>
        <source>All categories</source>
        <translation>Todas las categorías</translation>
    </message>
    <message>
        <source>All brands</source>
        <translation>Todas las marcas</translation>
    </message>
    <message>
        <source>All suppliers</source>
        <translation>Todos los proveedores</translation>
    </message>
    <message>
        <source>In this order, only the first %L1 are listed. A search or a filter finds the others.</source>
        <translation>En este orden solo se listan los primeros %L1. Una búsqueda o un filtro encuentra los demás.</translation>
    </message>
</context>
<context>
    <name>evertill::ReceiptLookUp</name>
    <message>
        <source>Look up %1, of another store</source>
        <translation>Buscar %1, de otra tienda</translation>
    </message>
    <message>
        <source>See a customer&apos;s purchases in all stores</source>
        <translation>Ver las compras de un cliente en todas las tiendas</translation>
    </message>
    <message>
        <source>The server lists %L1 receipts from all stores, %2 in all.</source>
        <translation>El servidor lista %L1 tiques de todas las tiendas, %2 en total.</translation>
    </message>
    <message>
        <source>Only the server has other stores&apos; receipts, and this till is offline. Try again once it is online.</source>
        <translation>Solo el servidor tiene los tiques de otras tiendas, y esta caja no tiene conexión. Reinténtelo cuando la tenga.</translation>
    </message>
</context>
<context>
    <name>evertill::RefundModel</name>
    <message>
        <source>This receipt has no more of %1 to refund.</source>
        <translation>En este tique no queda más de %1 por reembolsar.</translation>
    </message>
    <message>
        <source>Only %1 can still be refunded.</source>
        <translation>Solo queda por reembolsar %1.</translation>
    </message>
    <message>
        <source>Refund %1 for %2</source>
        <translation>Reembolsar %1 del tique %2</translation>
    </message>
    <message>
        <source>Another till has just refunded part of this sale. Check what goes back now.</source>
        <translation>Otra caja acaba de reembolsar parte de esta venta. Compruebe qué se devuelve ahora.</translation>
    </message>
    <message>
        <source>The refund was not made. %1</source>
        <translation>No se ha hecho el reembolso. %1</translation>
    </message>
    <message>
        <source>Give back %1.</source>
        <translation>Devuelva %1.</translation>
    </message>
    <message>
        <source>Already refunded</source>
        <translation>Ya reembolsado</translation>
    </message>
    <message>
        <source>Up to %1</source>
        <translation>Hasta %1</translation>
    </message>
    <message>
        <source>Refund %1</source>
        <translation>Reembolsar %1</translation>
    </message>
    <message>
        <source>Take back %1 of %2</source>
        <translation>Aceptar la devolución de %1 del tique %2</translation>
    </message>
    <message>
        <source>Take back %1.</source>
        <translation>Recupere %1.</translation>
    </message>
    <message>
        <source>Comes back with its item</source>
        <translation>Se devuelve con su artículo</translation>
    </message>
    <message>
        <source>Refunded: %1.</source>
        <translation>Reembolsado: %1.</translation>
    </message>
    <message>
        <source>Till %1 has begun to refund some of this.</source>
        <translation>La caja %1 ha empezado a reembolsar parte de esto.</translation>
    </message>
    <message>
        <source>Sold in %1. The money and the goods are this store&apos;s, and that store is told.</source>
        <translation>Vendido en %1. El dinero y la mercancía cuentan en esta tienda, y se avisa a la otra.</translation>
    </message>
    <message>
        <source>What an exchange leaves over goes back as it was paid. Choose that, or make the refund and then pay with the credit.</source>
        <translation>Lo que sobra en un cambio se devuelve como se pagó. Elija esa opción, o haga el reembolso y pague después con el saldo.</translation>
    </message>
</context>
<context>
    <name>evertill::ReviewListModel</name>
    <message>
        <source>Settled: %1</source>
        <translation>Resuelto: %1</translation>
    </message>
    <message>
        <source>%1 settled.</source>
        <translation>Resueltos: %1.</translation>
    </message>
    <message>
        <source>%1 dismissed.</source>
        <translation>Descartados: %1.</translation>
    </message>
    <message>
        <source>It will be sent again. If it is set aside once more, it comes back here.</source>
        <translation>Se enviará de nuevo. Si vuelve a quedar retenido, reaparecerá aquí.</translation>
    </message>
    <message>
        <source>%1 cannot be written (%2). Choose another folder in Settings.</source>
        <translation>No se puede escribir %1 (%2). Elija otra carpeta en Ajustes.</translation>
    </message>
    <message>
        <source>Saved as %1</source>
        <translation>Guardado como %1</translation>
    </message>
    <message>
        <source>Dealt with on another till: %1</source>
        <translation>Resuelto en otra caja: %1</translation>
    </message>
    <message>
        <source>%1 ticked</source>
        <translation>Marcados: %1</translation>
    </message>
    <message>
        <source>Settle the changes from two tills (%1) all at once.</source>
        <translation>Resuelva de una vez los cambios de dos cajas (%1).</translation>
    </message>
    <message>
        <source>Make one product of each pair with one SKU (%1).</source>
        <translation>Fusione cada par de productos con el mismo SKU (%1).</translation>
    </message>
    <message>
        <source>For each pair of products with one barcode (%1), choose which keeps it.</source>
        <translation>En cada par de productos con el mismo código de barras (%1), elija cuál se lo queda.</translation>
    </message>
    <message>
        <source>The other pairs of products come next.</source>
        <translation>Después vienen los demás pares de productos.</translation>
    </message>
    <message>
        <source>Rejected entries that hold money are never dismissed.</source>
        <translation>Las entradas rechazadas que contienen dinero nunca se descartan.</translation>
    </message>
</context>
<context>
    <name>evertill::SaleController</name>
    <message>
        <source>Return without a receipt</source>
        <translation>Devolución sin tique</translation>
    </message>
    <message>
        <source>Exchange for %1</source>
        <translation>Cambio del tique %1</translation>
    </message>
    <message>
        <source>Exchange</source>
        <translation>Cambio de artículos</translation>
    </message>
    <message>
        <source>Includes %1 tax</source>
        <translation>Incluye %1 de impuestos</translation>
    </message>
    <message>
        <source>Whole basket</source>
        <translation>Toda la cesta</translation>
    </message>
    <message>
        <source>The note</source>
        <translation>La nota</translation>
    </message>
    <message>
        <source>Cancel the exchange, which can no longer be made. %1</source>
        <translation>Cancele el cambio de artículos, que ya no puede hacerse. %1</translation>
    </message>
    <message>
        <source>Total</source>
        <translation>Total</translation>
    </message>
    <message>
        <source>Returned goods</source>
        <translation>Artículos devueltos</translation>
    </message>
    <message>
        <source>Void %1 × %2</source>
        <translation>Anular %1 × %2</translation>
    </message>
    <message>
        <source>Void the basket of %1</source>
        <translation>Anular la cesta de %1</translation>
    </message>
    <message>
        <source>The basket has changed since the manager was asked. Try again.</source>
        <translation>La cesta ha cambiado desde que se preguntó al encargado. Inténtelo de nuevo.</translation>
    </message>
    <message>
        <source>The basket has changed. Close this, and try again.</source>
        <translation>La cesta ha cambiado. Cierre esto y vuelva a intentarlo.</translation>
    </message>
    <message>
        <source>Void a modifier of %1</source>
        <translation>Anular un extra de %1</translation>
    </message>
    <message>
        <source>One more item for: %1</source>
        <translation>Un artículo más para: %1</translation>
    </message>
    <message>
        <source>%1 more for: %2</source>
        <translation>%1 más para: %2</translation>
    </message>
    <message>
        <source>%1 (takes nothing off yet)</source>
        <translation>%1 (aún no descuenta nada)</translation>
    </message>
    <message>
        <source>This till cannot apply some offers, such as %1. See Offers in the back office.</source>
        <translation>Esta caja no puede aplicar algunas ofertas, como %1. Vea Ofertas en Administración.</translation>
    </message>
</context>
<context>
    <name>evertill::SalesListModel</name>
    <message>
        <source>This till</source>
        <translation>Esta caja</translation>
    </message>
    <message>
        <source>Till %1</source>
        <translation>Caja %1</translation>
    </message>
    <message>
        <source>Today</source>
        <translation>Hoy</translation>
    </message>
    <message>
        <source>Refund: %1</source>
        <translation>Reembolso: %1</translation>
    </message>
</context>
<context>
    <name>evertill::ScaleSetup</name>
    <message>
        <source>The scale says %1 %2.</source>
        <translation>La balanza marca %1 %2.</translation>
    </message>
    <message>
        <source>Asking the scale…</source>
        <translation>Consultando la balanza…</translation>
    </message>
    <message>
        <source>The scale answers. Put something on it to check its weight.</source>
        <translation>La balanza responde. Ponga algo encima para comprobar el peso.</translation>
    </message>
</context>
<context>
    <name>evertill::ScannerTest</name>
    <message>
        <source>The scanner typed</source>
        <translation>El escáner escribió</translation>
    </message>
    <message>
        <source>Read by the keys&apos; positions</source>
        <translation>Leído por la posición de las teclas</translation>
    </message>
    <message>
        <source>The scanner types as a US keyboard</source>
        <translation>El escáner escribe como un teclado de EE. UU.</translation>
    </message>
    <message>
        <source>The till allows for that. If a code still comes out wrong, set the scanner to this computer&apos;s layout with the codes in its manual.</source>
        <translation>La caja lo tiene en cuenta. Si aun así un código sale mal, ajuste el escáner a la distribución de este ordenador con los códigos de su manual.</translation>
    </message>
    <message>
        <source>A receipt&apos;s number</source>
        <translation>Un número de tique</translation>
    </message>
    <message>
        <source>Use by %1</source>
        <translation>Caduca el %1</translation>
    </message>
    <message>
        <source>The till takes it for</source>
        <translation>La caja lo toma por</translation>
    </message>
</context>
<context>
    <name>evertill::Session</name>
    <message>
        <source>That is somebody else&apos;s password.</source>
        <translation>Esa contraseña es de otra persona.</translation>
    </message>
</context>
<context>
    <name>evertill::ShiftListModel</name>
    <message>
        <source>Count the cash in the drawer, and open a shift with it. A sale made before that opens one with no float.</source>
        <translation>Cuente el efectivo del cajón y abra un turno con él. Si vende antes, se abre un turno sin fondo de caja.</translation>
    </message>
    <message>
        <source>Opened %1 by %2, with a float of %3.</source>
        <translation>Abierto el %1 por %2, con un fondo de %3.</translation>
    </message>
    <message>
        <source>%1 paid in.</source>
        <translation>Entrada de %1 registrada.</translation>
    </message>
    <message>
        <source>%1 paid out.</source>
        <translation>Salida de %1 registrada.</translation>
    </message>
    <message>
        <source>The shift is closed, and the drawer is exact.</source>
        <translation>El turno está cerrado y el cajón cuadra.</translation>
    </message>
    <message>
        <source>The shift is closed. The drawer is %1.</source>
        <translation>El turno está cerrado. En el cajón hay %1.</translation>
    </message>
    <message>
        <source>Recorded that the drawer was opened with no sale.</source>
        <translation>Se ha registrado la apertura del cajón sin venta.</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Abierto</translation>
    </message>
    <message>
        <source>Pay in %1: %2</source>
        <translation>Meter %1: %2</translation>
    </message>
    <message>
        <source>Pay out %1: %2</source>
        <translation>Sacar %1: %2</translation>
    </message>
    <message>
        <source>Paid in</source>
        <translation>Entrada</translation>
    </message>
    <message>
        <source>Paid out</source>
        <translation>Salida</translation>
    </message>
    <message>
        <source>Open the drawer with no sale</source>
        <translation>Abrir el cajón sin venta</translation>
    </message>
    <message>
        <source>%1 is an unlikely count. Check what you typed, and count the drawer again. Your next count closes the shift.</source>
        <translation>%1 es un recuento improbable. Revise lo que escribió y cuente el cajón otra vez. El siguiente recuento cierra el turno.</translation>
    </message>
    <message>
        <source>The count is corrected, and the drawer is exact.</source>
        <translation>El recuento está corregido y el cajón cuadra.</translation>
    </message>
    <message>
        <source>The count is corrected. The drawer is %1.</source>
        <translation>El recuento está corregido. El cajón: %1.</translation>
    </message>
</context>
<context>
    <name>evertill::StockController</name>
    <message>
        <source>%1 in stock</source>
        <translation>%1 en stock</translation>
    </message>
    <message>
        <source>As expected</source>
        <translation>Lo esperado</translation>
    </message>
    <message>
        <source>%1 expected</source>
        <translation>Esperado: %1</translation>
    </message>
    <message>
        <source>Cost %1</source>
        <translation>Coste %1</translation>
    </message>
    <message>
        <source>%1 was given no quantity.</source>
        <translation>No se indicó la cantidad de %1.</translation>
    </message>
    <message>
        <source>No product has this code, so it was not added: %1.</source>
        <translation>Ningún producto tiene este código, así que no se ha añadido: %1.</translation>
    </message>
    <message>
        <source>Cost of one %1</source>
        <translation>Coste unitario de %1</translation>
    </message>
    <message>
        <source>The file was not attached, since its delivery is no longer showing.</source>
        <translation>No se adjuntó el archivo, porque su entrega ya no está en pantalla.</translation>
    </message>
    <message>
        <source>%1 expected, not checked</source>
        <translation>%1 esperados, sin comprobar</translation>
    </message>
    <message>
        <source>This other delivery is still in hand. Save or discard it, and then receive the order.</source>
        <translation>Esta otra entrega sigue abierta. Guárdela o descártela y después reciba el pedido.</translation>
    </message>
    <message>
        <source>The stock of 1 product is up to date.</source>
        <translation>Se ha actualizado el stock de 1 producto.</translation>
    </message>
    <message>
        <source>The stock of %L1 products is up to date.</source>
        <translation>Se ha actualizado el stock de %L1 productos.</translation>
    </message>
    <message>
        <source>The list has been added to the stocktake. Stock changes when that is finished.</source>
        <translation>La lista se ha añadido al inventario. El stock cambia cuando este se termine.</translation>
    </message>
</context>
<context>
    <name>evertill::StockPapers</name>
    <message>
        <source>Saved as %1.</source>
        <translation>Guardado como %1.</translation>
    </message>
</context>
<context>
    <name>evertill::StocktakeController</name>
    <message>
        <source>Everything</source>
        <translation>Todo</translation>
    </message>
    <message>
        <source>Stocktake</source>
        <translation>Inventario</translation>
    </message>
    <message>
        <source>Counted so far: %L1 of %L2 products. No stock changes until it is finished.</source>
        <translation>Contados hasta ahora: %L1 de %L2 productos. El stock no cambia hasta que termine.</translation>
    </message>
    <message>
        <source>The stock is now set to the count. At cost, that is a loss of %1.</source>
        <translation>El stock se ha ajustado al recuento. A precio de coste, es una pérdida de %1.</translation>
    </message>
    <message>
        <source>The stock is now set to the count. At cost, that is a gain of %1.</source>
        <translation>El stock se ha ajustado al recuento. A precio de coste, es un sobrante de %1.</translation>
    </message>
    <message>
        <source>The stock is now set to the count. At cost, the difference is %1.</source>
        <translation>El stock se ha ajustado al recuento. A precio de coste, la diferencia es de %1.</translation>
    </message>
</context>
<context>
    <name>evertill::StoredValueEntry</name>
    <message>
        <source>Sell or top up</source>
        <translation>Vender o recargar</translation>
    </message>
    <message>
        <source>New gift card</source>
        <translation>Nueva tarjeta regalo</translation>
    </message>
    <message>
        <source>The basket is another customer&apos;s. Finish it, or park it.</source>
        <translation>La cesta es de otro cliente. Termínela o apárquela.</translation>
    </message>
    <message>
        <source>Payment from %1</source>
        <translation>Pago de %1</translation>
    </message>
    <message>
        <source>They owe %1, so %2 would be left as store credit.</source>
        <translation>Debe %1, así que quedaría %2 a su favor.</translation>
    </message>
    <message>
        <source>All of %1</source>
        <translation>Todo: %1</translation>
    </message>
    <message>
        <source>Top up …%1 (%2)</source>
        <translation>Recargar …%1 (%2)</translation>
    </message>
</context>
<context>
    <name>evertill::SyncController</name>
    <message>
        <source>1 sale waiting</source>
        <translation>1 venta por enviar</translation>
    </message>
    <message>
        <source>%1 sales waiting</source>
        <translation>%1 ventas por enviar</translation>
    </message>
    <message>
        <source>changes waiting</source>
        <translation>cambios por enviar</translation>
    </message>
    <message>
        <source>Working alone</source>
        <translation>Caja independiente</translation>
    </message>
    <message>
        <source>Synced, %1 set aside</source>
        <translation>Al día; retenidos: %1</translation>
    </message>
    <message>
        <source>All synced</source>
        <translation>Sincronizado</translation>
    </message>
    <message>
        <source>Syncing</source>
        <translation>Sincronizando</translation>
    </message>
    <message>
        <source>Offline</source>
        <translation>Sin conexión</translation>
    </message>
    <message>
        <source>Sync problem</source>
        <translation>Fallo al sincronizar</translation>
    </message>
    <message>
        <source>Not synced yet</source>
        <translation>Aún sin sincronizar</translation>
    </message>
    <message>
        <source>No server</source>
        <translation>Sin servidor</translation>
    </message>
    <message>
        <source>Last synced %1</source>
        <translation>Última sinc.: %1</translation>
    </message>
    <message>
        <source>Sales are kept on this till only. Join a server to share them with other tills and to have a second copy.</source>
        <translation>Las ventas se guardan solo en esta caja. Únase a un servidor para compartirlas con otras cajas y tener una segunda copia.</translation>
    </message>
    <message>
        <source>Keep selling: everything is saved on this till, and goes up by itself when it can.</source>
        <translation>Siga vendiendo: todo se guarda en esta caja y se envía automáticamente en cuanto es posible.</translation>
    </message>
    <message>
        <source>Sending to the server.</source>
        <translation>Enviando al servidor.</translation>
    </message>
    <message>
        <source>Everything from this till is on the server.</source>
        <translation>Todo lo de esta caja está en el servidor.</translation>
    </message>
    <message>
        <source>This computer&apos;s clock is %1 the server&apos;s. Set whichever is wrong: sales take their date from this one.</source>
        <translation>El reloj de este equipo lleva %1 respecto al del servidor. Ajuste el que esté mal: las ventas toman su fecha de este.</translation>
    </message>
    <message>
        <source>No internet. Sharing with 1 till</source>
        <translation>Sin internet. Comparte con 1 caja</translation>
    </message>
    <message>
        <source>No internet. Sharing with %1 tills</source>
        <translation>Sin internet. Comparte con %1 cajas</translation>
    </message>
    <message>
        <source>The server is on the shop&apos;s own network. See that its computer is on.</source>
        <translation>El servidor está en la red del negocio. Compruebe que su equipo está encendido.</translation>
    </message>
    <message>
        <source>1 change waits for a manager under &quot;To review&quot;.</source>
        <translation>1 cambio espera a un encargado en «Por revisar».</translation>
    </message>
    <message>
        <source>%L1 changes wait for a manager under &quot;To review&quot;.</source>
        <translation>%L1 cambios esperan a un encargado en «Por revisar».</translation>
    </message>
</context>
<context>
    <name>evertill::SyncDetails</name>
    <message>
        <source>Comparing, as soon as the server answers…</source>
        <translation>Se comparará en cuanto responda el servidor…</translation>
    </message>
    <message>
        <source>change what this till keeps</source>
        <translation>cambiar lo que conserva esta caja</translation>
    </message>
    <message>
        <source>Checked %1.</source>
        <translation>Comprobado el %1.</translation>
    </message>
    <message>
        <source>The day&apos;s sales have not been checked against the server yet. The till keeps trying.</source>
        <translation>Las ventas del día aún no se han comprobado con el servidor. La caja sigue intentándolo.</translation>
    </message>
    <message>
        <source>%1 (this till)</source>
        <translation>%1 (esta caja)</translation>
    </message>
    <message>
        <source>change this till&apos;s settings</source>
        <translation>cambiar los ajustes de esta caja</translation>
    </message>
    <message>
        <source>Sharing now.</source>
        <translation>Compartiendo ahora.</translation>
    </message>
    <message>
        <source>Last heard here %1.</source>
        <translation>Último contacto aquí: %1.</translation>
    </message>
    <message>
        <source>Never heard here.</source>
        <translation>Sin contacto aquí todavía.</translation>
    </message>
    <message>
        <source>This till&apos;s address for sharing: %1</source>
        <translation>Dirección de esta caja para compartir: %1</translation>
    </message>
</context>
<context>
    <name>evertill::TableModel</name>
    <message>
        <source>That row is no longer listed, so nothing was changed.</source>
        <translation>Esa fila ya no está en la lista, así que no se cambió nada.</translation>
    </message>
</context>
<context>
    <name>evertill::TenderChanger</name>
    <message>
        <source>Choose how it was really paid.</source>
        <translation>Elija cómo se pagó en realidad.</translation>
    </message>
    <message>
        <source>%1: %2 instead of %3</source>
        <translation>%1: %2 en lugar de %3</translation>
    </message>
    <message>
        <source>The tender is changed. %1.</source>
        <translation>La forma de pago se ha cambiado. %1.</translation>
    </message>
</context>
<context>
    <name>evertill::TerminalLine</name>
    <message>
        <source>Cancelling…</source>
        <translation>Cancelando…</translation>
    </message>
    <message>
        <source>Reaching the terminal…</source>
        <translation>Conectando con el datáfono…</translation>
    </message>
</context>
<context>
    <name>evertill::TerminalPayments</name>
    <message>
        <source>Back to the card</source>
        <translation>Devolución a la tarjeta</translation>
    </message>
    <message>
        <source>Card payment</source>
        <translation>Pago con tarjeta</translation>
    </message>
    <message>
        <source>The terminal&apos;s end of day</source>
        <translation>Cierre del datáfono</translation>
    </message>
    <message>
        <source>The till could not record what the terminal did. %1</source>
        <translation>La caja no pudo registrar lo que hizo el datáfono. %1</translation>
    </message>
    <message>
        <source>Card slip</source>
        <translation>Comprobante de tarjeta</translation>
    </message>
    <message>
        <source>Nothing was paid back.</source>
        <translation>No se devolvió nada.</translation>
    </message>
    <message>
        <source>Nothing was charged.</source>
        <translation>No se cobró nada.</translation>
    </message>
    <message>
        <source>It went through, and is on receipt %1.</source>
        <translation>Se realizó, y consta en el tique %1.</translation>
    </message>
</context>
<context>
    <name>evertill::TillAccess</name>
    <message>
        <source>The two passphrases differ. Type them again.</source>
        <translation>Las dos frases secretas no coinciden. Escríbalas de nuevo.</translation>
    </message>
    <message>
        <source>Give the key file&apos;s whole path, such as %1.</source>
        <translation>Indique la ruta completa del archivo de clave, como %1.</translation>
    </message>
</context>
<context>
    <name>evertill::TillListModel</name>
    <message>
        <source>%1 (this till)</source>
        <translation>%1 (esta caja)</translation>
    </message>
    <message>
        <source>These tills are too old, and ignore permissions until they are upgraded: %1.</source>
        <translation>Estas cajas son demasiado antiguas e ignoran los permisos hasta que se actualicen: %1.</translation>
    </message>
</context>
</TS>
