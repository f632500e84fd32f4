<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="de" sourcelanguage="en">
<context>
    <name>AccountSheet</name>
    <message>
        <source>Account</source>
        <translation>Kundenkonto</translation>
    </message>
    <message>
        <source>Points</source>
        <translation>Punkte</translation>
    </message>
    <message>
        <source>Statement</source>
        <translation>Auszug</translation>
    </message>
</context>
<context>
    <name>AdjustSheet</name>
    <message>
        <source>Write off: %1</source>
        <translation>Ausbuchen: %1</translation>
    </message>
    <message>
        <source>Adjust: %1</source>
        <translation>Korrigieren: %1</translation>
    </message>
    <message>
        <source>Points</source>
        <translation>Punkte</translation>
    </message>
    <message>
        <source>Amount, or nothing for all</source>
        <translation>Betrag, oder leer für alles</translation>
    </message>
    <message>
        <source>Amount</source>
        <translation>Betrag</translation>
    </message>
    <message>
        <source>Adjust</source>
        <translation>Korrigieren</translation>
    </message>
    <message>
        <source>They owe less</source>
        <translation>Schuldet weniger</translation>
    </message>
    <message>
        <source>They owe more</source>
        <translation>Schuldet mehr</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Gutschreiben</translation>
    </message>
    <message>
        <source>Take off</source>
        <translation>Abziehen</translation>
    </message>
    <message>
        <source>Reason</source>
        <translation>Grund</translation>
    </message>
    <message>
        <source>No money changes hands. It goes into the audit trail under your name.</source>
        <translation>Es fließt kein Geld. Die Änderung steht unter Ihrem Namen im Prüfprotokoll.</translation>
    </message>
    <message>
        <source>Write off all of it</source>
        <translation>Alles ausbuchen</translation>
    </message>
    <message>
        <source>Write off %1</source>
        <translation>%1 ausbuchen</translation>
    </message>
</context>
<context>
    <name>ApprovalSheet</name>
    <message>
        <source>A manager must approve</source>
        <translation>Freigabe durch Manager nötig</translation>
    </message>
    <message>
        <source>Approve</source>
        <translation>Freigeben</translation>
    </message>
    <message>
        <source>No manager has a PIN in this store. Lock the till and let one sign in: the basket stays.</source>
        <translation>Kein Manager hat in dieser Filiale eine PIN. Sperren Sie die Kasse, damit sich einer anmelden kann: Der Warenkorb bleibt erhalten.</translation>
    </message>
    <message>
        <source>An owner must approve</source>
        <translation>Ein Inhaber muss freigeben</translation>
    </message>
    <message>
        <source>No owner has a PIN in this store. Lock the till and let one sign in: the basket stays.</source>
        <translation>Kein Inhaber hat in dieser Filiale eine PIN. Sperren Sie die Kasse, damit sich einer anmeldet: Der Warenkorb bleibt.</translation>
    </message>
</context>
<context>
    <name>AuditScreen</name>
    <message>
        <source>See the receipt</source>
        <translation>Bon anzeigen</translation>
    </message>
    <message>
        <source>Mark as reviewed</source>
        <translation>Als geprüft markieren</translation>
    </message>
    <message>
        <source>Reviewed</source>
        <translation>Geprüft</translation>
    </message>
    <message>
        <source>Reviewed too</source>
        <translation>Auch geprüfte</translation>
    </message>
    <message>
        <source>Mark these %1</source>
        <translation>Diese %1 markieren</translation>
    </message>
    <message>
        <source>Mark these</source>
        <translation>Diese markieren</translation>
    </message>
    <message>
        <source>All kinds</source>
        <translation>Alle Arten</translation>
    </message>
    <message>
        <source>Long offline</source>
        <translation>Lange offline</translation>
    </message>
    <message>
        <source>Overrides</source>
        <translation>Preiseingriffe</translation>
    </message>
    <message>
        <source>Voids</source>
        <translation>Stornos</translation>
    </message>
    <message>
        <source>Refunds</source>
        <translation>Erstattungen</translation>
    </message>
    <message>
        <source>No-sales</source>
        <translation>Nullbons</translation>
    </message>
    <message>
        <source>Failed sign-ins</source>
        <translation>Fehlanmeldungen</translation>
    </message>
    <message>
        <source>Any day</source>
        <translation>Alle Tage</translation>
    </message>
    <message>
        <source>Today</source>
        <translation>Heute</translation>
    </message>
    <message>
        <source>Last 7 days</source>
        <translation>Letzte 7 Tage</translation>
    </message>
    <message>
        <source>Last 30 days</source>
        <translation>Letzte 30 Tage</translation>
    </message>
    <message>
        <source>Nothing to look over</source>
        <translation>Nichts zu prüfen</translation>
    </message>
    <message>
        <source>Refunds, overrides, voids, no-sales, failed sign-ins and sales made long offline show here. The filters above may be hiding some.</source>
        <translation>Hier stehen Erstattungen, Preiseingriffe, Stornos, Nullbons, Fehlanmeldungen und Verkäufe nach langer Zeit offline. Die Filter oben blenden eventuell einiges aus.</translation>
    </message>
    <message>
        <source>Paid in and out</source>
        <translation>Einlagen und Entnahmen</translation>
    </message>
</context>
<context>
    <name>BackupCard</name>
    <message>
        <source>Backups</source>
        <translation>Sicherungen</translation>
    </message>
    <message>
        <source>They stay on this computer. A folder on another disk is safer.</source>
        <translation>Sie bleiben auf diesem Computer. Ein Ordner auf einem anderen Laufwerk ist sicherer.</translation>
    </message>
    <message>
        <source>This till&apos;s recovery code opens them on any computer.</source>
        <translation>Der Wiederherstellungscode dieser Kasse öffnet sie auf jedem Computer.</translation>
    </message>
    <message>
        <source>Folder</source>
        <translation>Ordner</translation>
    </message>
    <message>
        <source>With the till&apos;s data</source>
        <translation>Bei den Kassendaten</translation>
    </message>
    <message>
        <source>Choose a folder</source>
        <translation>Ordner wählen</translation>
    </message>
    <message>
        <source>Backing up…</source>
        <translation>Sicherung läuft…</translation>
    </message>
    <message>
        <source>Back up now</source>
        <translation>Jetzt sichern</translation>
    </message>
    <message>
        <source>No owner has seen this till&apos;s recovery code, which opens its backups. An owner sees it on signing in here with a password.</source>
        <translation>Kein Inhaber hat den Wiederherstellungscode dieser Kasse gesehen, der ihre Sicherungen öffnet. Ein Inhaber sieht ihn, wenn er sich hier mit Passwort anmeldet.</translation>
    </message>
</context>
<context>
    <name>BalanceTenders</name>
    <message>
        <source>Gift card</source>
        <translation>Geschenkkarte</translation>
    </message>
</context>
<context>
    <name>BalancesScreen</name>
    <message>
        <source>While a till or a web shop takes a payment, the server holds that much of the balance. Release a hold only if that payment will not be made: its till may have made the sale and gone offline.</source>
        <translation>Solange eine Kasse oder ein Webshop eine Zahlung annimmt, reserviert der Server diesen Teil des Guthabens. Geben Sie eine Reservierung nur frei, wenn die Zahlung ausbleibt: Die Kasse kann den Verkauf abgeschlossen haben und offline sein.</translation>
    </message>
    <message>
        <source>Unblock</source>
        <translation>Entsperren</translation>
    </message>
    <message>
        <source>Block</source>
        <translation>Sperren</translation>
    </message>
    <message>
        <source>Replace card</source>
        <translation>Karte ersetzen</translation>
    </message>
    <message>
        <source>Adjust</source>
        <translation>Korrigieren</translation>
    </message>
    <message>
        <source>Write off</source>
        <translation>Ausbuchen</translation>
    </message>
    <message>
        <source>Statement</source>
        <translation>Auszug</translation>
    </message>
    <message>
        <source>Release</source>
        <translation>Freigeben</translation>
    </message>
    <message>
        <source>Gift cards</source>
        <translation>Geschenkkarten</translation>
    </message>
    <message>
        <source>Accounts</source>
        <translation>Konten</translation>
    </message>
    <message>
        <source>Points</source>
        <translation>Punkte</translation>
    </message>
    <message>
        <source>Holds</source>
        <translation>Reserviert</translation>
    </message>
    <message>
        <source>Find a gift card</source>
        <translation>Geschenkkarte suchen</translation>
    </message>
    <message>
        <source>Find a customer</source>
        <translation>Kunden suchen</translation>
    </message>
    <message>
        <source>Its code, the end of that, or a receipt</source>
        <translation>Code, dessen Ende oder ein Bon</translation>
    </message>
    <message>
        <source>Name, phone or email</source>
        <translation>Name, Telefon oder E-Mail</translation>
    </message>
    <message>
        <source>Import</source>
        <translation>Import</translation>
    </message>
    <message>
        <source>Nothing matches</source>
        <translation>Keine Treffer</translation>
    </message>
    <message>
        <source>Nothing is held</source>
        <translation>Nichts ist reserviert</translation>
    </message>
    <message>
        <source>Nothing yet</source>
        <translation>Noch nichts</translation>
    </message>
    <message>
        <source>Sell a card with Gift card on the sale screen, or import those that you have sold before.</source>
        <translation>Verkaufen Sie eine Karte mit „Geschenkkarte“ im Verkauf, oder importieren Sie früher verkaufte Karten.</translation>
    </message>
    <message>
        <source>Give a customer a credit limit under Customers, or import what they owe.</source>
        <translation>Geben Sie einem Kunden unter „Kunden“ ein Kreditlimit, oder importieren Sie offene Beträge.</translation>
    </message>
    <message>
        <source>A customer earns points when they are added to a sale.</source>
        <translation>Ein Kunde sammelt Punkte, wenn er einem Verkauf zugeordnet wird.</translation>
    </message>
</context>
<context>
    <name>Banner</name>
    <message>
        <source>Dismiss</source>
        <translation>Schließen</translation>
    </message>
</context>
<context>
    <name>BarcodeSheet</name>
    <message>
        <source>Make barcodes</source>
        <translation>Barcodes erzeugen</translation>
    </message>
    <message>
        <source>Each of these that has no barcode gets one for use in your own stores. Then print it with Labels.</source>
        <translation>Jeder dieser Artikel ohne Barcode erhält einen für Ihre eigenen Filialen. Drucken Sie ihn danach über „Etiketten“.</translation>
    </message>
</context>
<context>
    <name>BasketPanel</name>
    <message>
        <source>Basket</source>
        <translation>Warenkorb</translation>
    </message>
    <message>
        <source>Discount</source>
        <translation>Rabatt</translation>
    </message>
    <message>
        <source>Void</source>
        <translation>Storno</translation>
    </message>
    <message>
        <source>Make this an ordinary sale</source>
        <translation>In normalen Verkauf umwandeln</translation>
    </message>
    <message>
        <source>Take the customer off the sale</source>
        <translation>Kunden vom Verkauf entfernen</translation>
    </message>
    <message>
        <source>Remove the note</source>
        <translation>Notiz entfernen</translation>
    </message>
    <message>
        <source>What is coming back?</source>
        <translation>Was kommt zurück?</translation>
    </message>
    <message>
        <source>Ready to sell</source>
        <translation>Bereit zum Verkauf</translation>
    </message>
    <message>
        <source>What are they taking instead?</source>
        <translation>Was nimmt der Kunde stattdessen?</translation>
    </message>
    <message>
        <source>Scan an item, or tap its tile.</source>
        <translation>Artikel scannen oder Kachel antippen.</translation>
    </message>
    <message>
        <source>Give back</source>
        <translation>Zurückzahlen</translation>
    </message>
    <message>
        <source>Pay</source>
        <translation>Bezahlen</translation>
    </message>
    <message>
        <source>To pay</source>
        <translation>Zu zahlen</translation>
    </message>
    <message>
        <source>Void the basket?</source>
        <translation>Warenkorb stornieren?</translation>
    </message>
    <message>
        <source>This removes %1. No sale is made, and the void is recorded.</source>
        <translation>Das entfernt %1. Es wird nichts verkauft, und das Storno wird protokolliert.</translation>
    </message>
    <message>
        <source>Take the coupons off the sale</source>
        <translation>Gutscheincodes vom Verkauf nehmen</translation>
    </message>
</context>
<context>
    <name>BooksScreen</name>
    <message>
        <source>Journal</source>
        <translation>Journal</translation>
    </message>
    <message>
        <source>Invoices</source>
        <translation>Rechnungen</translation>
    </message>
    <message>
        <source>Account numbers</source>
        <translation>Kontonummern</translation>
    </message>
    <message>
        <source>Save the journal</source>
        <translation>Journal speichern</translation>
    </message>
    <message>
        <source>Nothing to book in these days</source>
        <translation>In diesen Tagen ist nichts zu buchen</translation>
    </message>
    <message>
        <source>The journal has one entry for each store and day. Choose other days above.</source>
        <translation>Das Journal hat eine Buchung je Filiale und Tag. Wählen Sie oben andere Tage.</translation>
    </message>
    <message>
        <source>Those of all stores. Once issued, none ever changes.</source>
        <translation>Die Rechnungen aller Filialen. Einmal ausgestellt, ändert sich keine mehr.</translation>
    </message>
    <message>
        <source>Export this list</source>
        <translation>Liste exportieren</translation>
    </message>
    <message>
        <source>Save the chosen one</source>
        <translation>Gewählte speichern</translation>
    </message>
    <message>
        <source>No invoices yet</source>
        <translation>Noch keine Rechnungen</translation>
    </message>
    <message>
        <source>Type the numbers that your bookkeeper uses. Every store shares them, and DATEV needs one for each account that is posted to.</source>
        <translation>Geben Sie die Nummern Ihrer Buchhaltung ein. Sie gelten für alle Filialen, und DATEV braucht eine für jedes bebuchte Konto.</translation>
    </message>
    <message>
        <source>A manager types the numbers that you use here.</source>
        <translation>Ein Manager trägt hier Ihre Nummern ein.</translation>
    </message>
    <message>
        <source>CSV</source>
        <translation>CSV</translation>
    </message>
    <message>
        <source>Choose a sale under Receipts, and press Invoice.</source>
        <translation>Wählen Sie unter „Bons“ einen Verkauf und drücken Sie „Rechnung“.</translation>
    </message>
</context>
<context>
    <name>BulkEditSheet</name>
    <message>
        <source>Category</source>
        <translation>Kategorie</translation>
    </message>
    <message>
        <source>Supplier</source>
        <translation>Lieferant</translation>
    </message>
    <message>
        <source>Brand</source>
        <translation>Marke</translation>
    </message>
    <message>
        <source>Cost</source>
        <translation>EK-Preis</translation>
    </message>
    <message>
        <source>Case size</source>
        <translation>Gebinde</translation>
    </message>
    <message>
        <source>Reorder at</source>
        <translation>Meldebestand</translation>
    </message>
    <message>
        <source>Delete them</source>
        <translation>Löschen</translation>
    </message>
    <message>
        <source>Change many products</source>
        <translation>Viele Artikel ändern</translation>
    </message>
    <message>
        <source>Empty it on all of them</source>
        <translation>Bei allen leeren</translation>
    </message>
    <message>
        <source>Set it on all of them</source>
        <translation>Bei allen eintragen</translation>
    </message>
    <message>
        <source>They leave every till. Their sales and their stock history stay.</source>
        <translation>Sie verschwinden von allen Kassen. Ihre Verkäufe und ihr Bestandsverlauf bleiben.</translation>
    </message>
</context>
<context>
    <name>CardSheet</name>
    <message>
        <source>Scan the card, or type its code</source>
        <translation>Karte scannen oder Code eingeben</translation>
    </message>
    <message>
        <source>Check balance</source>
        <translation>Guthaben prüfen</translation>
    </message>
    <message>
        <source>Make a new code, to print</source>
        <translation>Neuen Code zum Drucken erzeugen</translation>
    </message>
    <message>
        <source>Scanned: %1</source>
        <translation>Gescannt: %1</translation>
    </message>
</context>
<context>
    <name>CategorySheet</name>
    <message>
        <source>Categories</source>
        <translation>Kategorien</translation>
    </message>
</context>
<context>
    <name>ChecklistSheet</name>
    <message>
        <source>Done</source>
        <translation>Fertig</translation>
    </message>
    <message>
        <source>Skipped</source>
        <translation>Übersprungen</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>Rückgängig</translation>
    </message>
    <message>
        <source>Getting started</source>
        <translation>Erste Schritte</translation>
    </message>
    <message>
        <source>Products</source>
        <translation>Artikel</translation>
    </message>
    <message>
        <source>Import your old till&apos;s file, or a spreadsheet.</source>
        <translation>Importieren Sie die Datei Ihrer alten Kasse oder eine Tabelle.</translation>
    </message>
    <message>
        <source>Import products</source>
        <translation>Artikel importieren</translation>
    </message>
    <message>
        <source>Skip</source>
        <translation>Überspringen</translation>
    </message>
    <message>
        <source>Staff</source>
        <translation>Personal</translation>
    </message>
    <message>
        <source>Give each person a PIN of their own.</source>
        <translation>Geben Sie jeder Person eine eigene PIN.</translation>
    </message>
    <message>
        <source>Add people</source>
        <translation>Personen anlegen</translation>
    </message>
    <message>
        <source>I work alone</source>
        <translation>Ich arbeite allein</translation>
    </message>
    <message>
        <source>Receipt printer</source>
        <translation>Bondrucker</translation>
    </message>
    <message>
        <source>Choose it, and print a test page.</source>
        <translation>Wählen Sie ihn aus und drucken Sie eine Testseite.</translation>
    </message>
    <message>
        <source>Choose a printer</source>
        <translation>Drucker wählen</translation>
    </message>
    <message>
        <source>No printer</source>
        <translation>Kein Drucker</translation>
    </message>
    <message>
        <source>Backup folder</source>
        <translation>Ordner für Sicherungen</translation>
    </message>
    <message>
        <source>A USB stick or another disk keeps your sales if this computer fails.</source>
        <translation>Ein USB-Stick oder eine andere Platte bewahrt Ihre Verkäufe, falls dieser Computer ausfällt.</translation>
    </message>
    <message>
        <source>Choose a folder</source>
        <translation>Ordner wählen</translation>
    </message>
    <message>
        <source>A test sale</source>
        <translation>Ein Probeverkauf</translation>
    </message>
    <message>
        <source>Check the tax on its receipt. It is a real sale, so then refund it under Receipts.</source>
        <translation>Prüfen Sie die Steuer auf dem Bon. Der Verkauf ist echt: Erstatten Sie ihn danach unter „Bons“.</translation>
    </message>
    <message>
        <source>Ring a sale</source>
        <translation>Verkaufen</translation>
    </message>
</context>
<context>
    <name>ChoiceField</name>
    <message>
        <source>New: %1</source>
        <translation>Neu: %1</translation>
    </message>
</context>
<context>
    <name>ChoiceRows</name>
    <message>
        <source>Choices</source>
        <translation>Optionen</translation>
    </message>
    <message>
        <source>For example: Oat milk</source>
        <translation>Zum Beispiel: Hafermilch</translation>
    </message>
    <message>
        <source>Another</source>
        <translation>Weitere</translation>
    </message>
    <message>
        <source>Price</source>
        <translation>Preis</translation>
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
        <translation>1 Verkauf ist noch nicht auf dem Server</translation>
    </message>
    <message>
        <source>%1 sales are not on the server yet</source>
        <translation>%1 Verkäufe sind noch nicht auf dem Server</translation>
    </message>
    <message>
        <source>Trying once more…</source>
        <translation>Erneuter Versuch…</translation>
    </message>
    <message>
        <source>Close anyway</source>
        <translation>Trotzdem schließen</translation>
    </message>
    <message>
        <source>Keep the till open</source>
        <translation>Kasse offen lassen</translation>
    </message>
    <message>
        <source>The server cannot take sales just now. They are safe on this till, and go up when it is next open and online.</source>
        <translation>Der Server kann gerade keine Verkäufe annehmen. Sie sind auf dieser Kasse sicher gespeichert und werden gesendet, sobald die Kasse wieder läuft und online ist.</translation>
    </message>
</context>
<context>
    <name>CountSheet</name>
    <message>
        <source>Count notes and coins</source>
        <translation>Scheine und Münzen zählen</translation>
    </message>
    <message>
        <source>How many</source>
        <translation>Anzahl</translation>
    </message>
    <message>
        <source>Next</source>
        <translation>Weiter</translation>
    </message>
    <message>
        <source>Done</source>
        <translation>Fertig</translation>
    </message>
    <message>
        <source>Use this count: %1</source>
        <translation>Zählung übernehmen: %1</translation>
    </message>
</context>
<context>
    <name>CounterScreen</name>
    <message>
        <source>Print</source>
        <translation>Drucken</translation>
    </message>
</context>
<context>
    <name>CustomerDisplay</name>
    <message>
        <source>Customer display</source>
        <translation>Kundenanzeige</translation>
    </message>
    <message>
        <source>To give back</source>
        <translation>Rückzahlung</translation>
    </message>
    <message>
        <source>To pay</source>
        <translation>Zu zahlen</translation>
    </message>
    <message>
        <source>Thank you</source>
        <translation>Vielen Dank</translation>
    </message>
    <message>
        <source>Welcome</source>
        <translation>Willkommen</translation>
    </message>
</context>
<context>
    <name>CustomerSheet</name>
    <message>
        <source>Edit customer</source>
        <translation>Kunden bearbeiten</translation>
    </message>
    <message>
        <source>New customer</source>
        <translation>Neuer Kunde</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>Phone</source>
        <translation>Telefon</translation>
    </message>
    <message>
        <source>Email</source>
        <translation>E-Mail</translation>
    </message>
    <message>
        <source>Note, for staff only</source>
        <translation>Notiz, nur fürs Personal</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Speichern</translation>
    </message>
    <message>
        <source>Company</source>
        <translation>Firma</translation>
    </message>
    <message>
        <source>Tax number</source>
        <translation>Steuernummer</translation>
    </message>
    <message>
        <source>Address</source>
        <translation>Adresse</translation>
    </message>
    <message>
        <source>Postcode</source>
        <translation>Postleitzahl</translation>
    </message>
    <message>
        <source>Country</source>
        <translation>Land</translation>
    </message>
    <message>
        <source>Town or city</source>
        <translation>Ort</translation>
    </message>
    <message>
        <source>Group, for its prices and offers</source>
        <translation>Gruppe, für ihre Preise und Aktionen</translation>
    </message>
    <message>
        <source>Member&apos;s card</source>
        <translation>Kundenkarte</translation>
    </message>
    <message>
        <source>Scan it, or type its number</source>
        <translation>Scannen oder Nummer eingeben</translation>
    </message>
    <message>
        <source>Credit limit</source>
        <translation>Kreditlimit</translation>
    </message>
    <message>
        <source>Cannot pay later</source>
        <translation>Kein Anschreiben</translation>
    </message>
</context>
<context>
    <name>CustomersScreen</name>
    <message>
        <source>Edit</source>
        <translation>Bearbeiten</translation>
    </message>
    <message>
        <source>Add to the sale</source>
        <translation>Zum Verkauf hinzufügen</translation>
    </message>
    <message>
        <source>Find a customer</source>
        <translation>Kunden suchen</translation>
    </message>
    <message>
        <source>Name, phone or email</source>
        <translation>Name, Telefon oder E-Mail</translation>
    </message>
    <message>
        <source>New customer</source>
        <translation>Neuer Kunde</translation>
    </message>
    <message>
        <source>No customers yet</source>
        <translation>Noch keine Kunden</translation>
    </message>
    <message>
        <source>Nobody matches</source>
        <translation>Niemand gefunden</translation>
    </message>
    <message>
        <source>Press New customer to add one. Their purchases are then kept together.</source>
        <translation>Legen Sie mit „Neuer Kunde“ einen an. Seine Einkäufe werden dann gesammelt.</translation>
    </message>
    <message>
        <source>Compare</source>
        <translation>Vergleichen</translation>
    </message>
    <message>
        <source>Take a payment</source>
        <translation>Zahlung annehmen</translation>
    </message>
    <message>
        <source>History</source>
        <translation>Verlauf</translation>
    </message>
    <message>
        <source>Name, phone, email or card</source>
        <translation>Name, Telefon, E-Mail oder Karte</translation>
    </message>
    <message>
        <source>Their data</source>
        <translation>Datenschutz</translation>
    </message>
    <message>
        <source>All stores</source>
        <translation>Alle Filialen</translation>
    </message>
    <message>
        <source>1 customer may be here twice.</source>
        <translation>1 Kunde ist vielleicht doppelt vorhanden.</translation>
    </message>
    <message>
        <source>%L1 customers may be here twice.</source>
        <translation>%L1 Kunden sind vielleicht doppelt vorhanden.</translation>
    </message>
    <message>
        <source>Import</source>
        <translation>Import</translation>
    </message>
</context>
<context>
    <name>DoublesSheet</name>
    <message>
        <source>Are these one person?</source>
        <translation>Ist das dieselbe Person?</translation>
    </message>
    <message>
        <source>Making them one adds up their balances and joins their purchases. The one on the left stays, and gains the details that it lacks. It cannot be undone.</source>
        <translation>Beim Zusammenführen werden Salden addiert und Einkäufe vereint. Der linke Kunde bleibt und erhält die Angaben, die ihm fehlen. Das lässt sich nicht rückgängig machen.</translation>
    </message>
    <message>
        <source>Later</source>
        <translation>Nach hinten</translation>
    </message>
    <message>
        <source>Two people</source>
        <translation>Zwei Personen</translation>
    </message>
    <message>
        <source>Make them one</source>
        <translation>Zusammenführen</translation>
    </message>
</context>
<context>
    <name>DrawerSheet</name>
    <message>
        <source>Open a shift</source>
        <translation>Schicht öffnen</translation>
    </message>
    <message>
        <source>Cash paid in</source>
        <translation>Bareinlage</translation>
    </message>
    <message>
        <source>Cash paid out</source>
        <translation>Barentnahme</translation>
    </message>
    <message>
        <source>Close the shift</source>
        <translation>Schicht schließen</translation>
    </message>
    <message>
        <source>Float</source>
        <translation>Anfangsbestand</translation>
    </message>
    <message>
        <source>Amount</source>
        <translation>Betrag</translation>
    </message>
    <message>
        <source>Counted</source>
        <translation>Gezählt</translation>
    </message>
    <message>
        <source>Open the shift</source>
        <translation>Schicht öffnen</translation>
    </message>
    <message>
        <source>Pay in</source>
        <translation>Einlegen</translation>
    </message>
    <message>
        <source>Pay out</source>
        <translation>Entnehmen</translation>
    </message>
    <message>
        <source>Count the cash that the drawer starts with.</source>
        <translation>Zählen Sie das Bargeld, das zu Beginn in der Lade liegt.</translation>
    </message>
    <message>
        <source>Open the drawer</source>
        <translation>Lade öffnen</translation>
    </message>
    <message>
        <source>Reason</source>
        <translation>Grund</translation>
    </message>
    <message>
        <source>Change</source>
        <translation>Wechselgeld</translation>
    </message>
    <message>
        <source>Other</source>
        <translation>Sonstiges</translation>
    </message>
    <message>
        <source>To the safe</source>
        <translation>In den Tresor</translation>
    </message>
    <message>
        <source>Supplier</source>
        <translation>Lieferant</translation>
    </message>
    <message>
        <source>Expenses</source>
        <translation>Ausgaben</translation>
    </message>
    <message>
        <source>Correct the count</source>
        <translation>Zählung berichtigen</translation>
    </message>
    <message>
        <source>Type what the drawer really held. The Z report keeps the first count too.</source>
        <translation>Geben Sie ein, was wirklich in der Lade war. Der Z-Bericht behält auch die erste Zählung.</translation>
    </message>
    <message>
        <source>Count all the cash in the drawer, the float included. You see what was expected afterwards, and only a manager can correct the count.</source>
        <translation>Zählen Sie alles Bargeld in der Lade, samt Anfangsbestand. Das Soll sehen Sie danach, und nur ein Manager kann die Zählung berichtigen.</translation>
    </message>
    <message>
        <source>Count notes and coins</source>
        <translation>Scheine und Münzen zählen</translation>
    </message>
    <message>
        <source>1 basket is still parked on this till. It stays for the next shift.</source>
        <translation>1 Warenkorb ist auf dieser Kasse noch geparkt. Er bleibt für die nächste Schicht.</translation>
    </message>
    <message>
        <source>%L1 baskets are still parked on this till. They stay for the next shift.</source>
        <translation>%L1 Warenkörbe sind auf dieser Kasse noch geparkt. Sie bleiben für die nächste Schicht.</translation>
    </message>
</context>
<context>
    <name>EnquiryStatus</name>
    <message>
        <source>From</source>
        <translation>Von</translation>
    </message>
    <message>
        <source>At the end of</source>
        <translation>Am Ende des</translation>
    </message>
    <message>
        <source>To</source>
        <translation>Bis</translation>
    </message>
    <message>
        <source>Show</source>
        <translation>Anzeigen</translation>
    </message>
    <message>
        <source>Try again</source>
        <translation>Erneut versuchen</translation>
    </message>
    <message>
        <source>Working it out…</source>
        <translation>Wird berechnet…</translation>
    </message>
</context>
<context>
    <name>ExportButton</name>
    <message>
        <source>Export</source>
        <translation>Export</translation>
    </message>
</context>
<context>
    <name>ExportSheet</name>
    <message>
        <source>Export</source>
        <translation>Export</translation>
    </message>
    <message>
        <source>Excel workbook</source>
        <translation>Excel-Arbeitsmappe</translation>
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
        <translation>Anderer Wert</translation>
    </message>
    <message>
        <source>Before</source>
        <translation>Vorher</translation>
    </message>
    <message>
        <source>First product</source>
        <translation>Erster Artikel</translation>
    </message>
    <message>
        <source>In use now</source>
        <translation>Gilt jetzt</translation>
    </message>
    <message>
        <source>Was in use</source>
        <translation>Galt zuvor</translation>
    </message>
    <message>
        <source>Second product</source>
        <translation>Zweiter Artikel</translation>
    </message>
    <message>
        <source>The other change</source>
        <translation>Die andere Änderung</translation>
    </message>
    <message>
        <source>Use this instead</source>
        <translation>Stattdessen verwenden</translation>
    </message>
</context>
<context>
    <name>FileChooser</name>
    <message>
        <source>All files (*)</source>
        <translation>Alle Dateien (*)</translation>
    </message>
</context>
<context>
    <name>FormatSheet</name>
    <message>
        <source>With numbers and days as this shop writes them</source>
        <translation>Zahlen und Tage in der Schreibweise dieses Geschäfts</translation>
    </message>
</context>
<context>
    <name>GettingStarted</name>
    <message>
        <source>Your shop is ready.</source>
        <translation>Ihr Geschäft ist startklar.</translation>
    </message>
    <message>
        <source>Getting started: %1 of %2 done</source>
        <translation>Erste Schritte: %1 von %2 erledigt</translation>
    </message>
    <message>
        <source>Hide this</source>
        <translation>Ausblenden</translation>
    </message>
    <message>
        <source>Continue</source>
        <translation>Weiter</translation>
    </message>
</context>
<context>
    <name>GoodsSheet</name>
    <message>
        <source>Tap to add</source>
        <translation>Zum Hinzufügen antippen</translation>
    </message>
    <message>
        <source>Name, SKU or barcode</source>
        <translation>Name, Artikelnr. oder Barcode</translation>
    </message>
    <message>
        <source>Nothing matches</source>
        <translation>Keine Treffer</translation>
    </message>
    <message>
        <source>Chosen. Tap one to take it out.</source>
        <translation>Gewählt. Antippen entfernt einen Eintrag.</translation>
    </message>
    <message>
        <source>None yet</source>
        <translation>Noch keine</translation>
    </message>
    <message>
        <source>Done</source>
        <translation>Fertig</translation>
    </message>
</context>
<context>
    <name>HelpSheet</name>
    <message>
        <source>Keyboard shortcuts</source>
        <translation>Tastenkürzel</translation>
    </message>
    <message>
        <source>Getting about</source>
        <translation>Navigation</translation>
    </message>
    <message>
        <source>Sell</source>
        <translation>Verkauf</translation>
    </message>
    <message>
        <source>Receipts</source>
        <translation>Bons</translation>
    </message>
    <message>
        <source>Customers</source>
        <translation>Kunden</translation>
    </message>
    <message>
        <source>Shift</source>
        <translation>Schicht</translation>
    </message>
    <message>
        <source>Back office</source>
        <translation>Verwaltung</translation>
    </message>
    <message>
        <source>Menu</source>
        <translation>Menü</translation>
    </message>
    <message>
        <source>Sync now</source>
        <translation>Synchronisieren</translation>
    </message>
    <message>
        <source>Lock, or switch person</source>
        <translation>Sperren oder Person wechseln</translation>
    </message>
    <message>
        <source>The next button or field</source>
        <translation>Zum nächsten Element</translation>
    </message>
    <message>
        <source>Go back, or dismiss</source>
        <translation>Zurück oder schließen</translation>
    </message>
    <message>
        <source>This help</source>
        <translation>Diese Hilfe</translation>
    </message>
    <message>
        <source>The basket</source>
        <translation>Warenkorb</translation>
    </message>
    <message>
        <source>Go to its lines</source>
        <translation>Zu den Positionen</translation>
    </message>
    <message>
        <source>One less, or one more</source>
        <translation>Eins weniger oder mehr</translation>
    </message>
    <message>
        <source>Type the quantity</source>
        <translation>Menge eingeben</translation>
    </message>
    <message>
        <source>Void the line</source>
        <translation>Position stornieren</translation>
    </message>
    <message>
        <source>The line&apos;s price</source>
        <translation>Preis der Position</translation>
    </message>
    <message>
        <source>The line&apos;s discount</source>
        <translation>Rabatt auf die Position</translation>
    </message>
    <message>
        <source>The line&apos;s note</source>
        <translation>Notiz zur Position</translation>
    </message>
    <message>
        <source>The basket&apos;s discount</source>
        <translation>Rabatt auf den Warenkorb</translation>
    </message>
    <message>
        <source>The basket&apos;s note</source>
        <translation>Notiz zum Warenkorb</translation>
    </message>
    <message>
        <source>Park</source>
        <translation>Parken</translation>
    </message>
    <message>
        <source>Recall</source>
        <translation>Abrufen</translation>
    </message>
    <message>
        <source>Void the basket</source>
        <translation>Warenkorb stornieren</translation>
    </message>
    <message>
        <source>Products</source>
        <translation>Artikel</translation>
    </message>
    <message>
        <source>Add the first match</source>
        <translation>Ersten Treffer hinzufügen</translation>
    </message>
    <message>
        <source>Go to the tiles</source>
        <translation>Zu den Kacheln</translation>
    </message>
    <message>
        <source>Change a tile&apos;s product</source>
        <translation>Artikel der Kachel ändern</translation>
    </message>
    <message>
        <source>Other item</source>
        <translation>Diverses</translation>
    </message>
    <message>
        <source>Add an unknown code&apos;s product</source>
        <translation>Unbekannten Code anlegen</translation>
    </message>
    <message>
        <source>Paying</source>
        <translation>Bezahlen</translation>
    </message>
    <message>
        <source>Start paying</source>
        <translation>Kassieren</translation>
    </message>
    <message>
        <source>Typed or exact cash</source>
        <translation>Bar: Betrag oder passend</translation>
    </message>
    <message>
        <source>Card</source>
        <translation>Karte</translation>
    </message>
    <message>
        <source>Split</source>
        <translation>Aufteilen</translation>
    </message>
    <message>
        <source>Support bundle</source>
        <translation>Supportpaket</translation>
    </message>
    <message>
        <source>Back office sections</source>
        <translation>Bereiche der Verwaltung</translation>
    </message>
    <message>
        <source>The line&apos;s modifiers</source>
        <translation>Extras der Position</translation>
    </message>
    <message>
        <source>Payout</source>
        <translation>Auszahlung</translation>
    </message>
    <message>
        <source>Price check</source>
        <translation>Preisabfrage</translation>
    </message>
    <message>
        <source>Tip</source>
        <translation>Trinkgeld</translation>
    </message>
    <message>
        <source>Cashback</source>
        <translation>Bargeld</translation>
    </message>
    <message>
        <source>Gift card</source>
        <translation>Geschenkkarte</translation>
    </message>
</context>
<context>
    <name>HistoryPanel</name>
    <message>
        <source>Nothing yet</source>
        <translation>Noch nichts</translation>
    </message>
</context>
<context>
    <name>HomeScreen</name>
    <message>
        <source>Takings today</source>
        <translation>Einnahmen heute</translation>
    </message>
    <message>
        <source>Sales</source>
        <translation>Verkäufe</translation>
    </message>
    <message>
        <source>Average basket</source>
        <translation>Ø Bon</translation>
    </message>
    <message>
        <source>By store</source>
        <translation>Nach Filiale</translation>
    </message>
    <message>
        <source>Ask the server</source>
        <translation>Server fragen</translation>
    </message>
    <message>
        <source>Needs attention</source>
        <translation>Zu erledigen</translation>
    </message>
    <message>
        <source>Nothing just now</source>
        <translation>Gerade nichts</translation>
    </message>
    <message>
        <source>Low stock, open orders, short drawers and silent tills show here.</source>
        <translation>Hier stehen knappe Bestände, offene Bestellungen, Fehlbeträge und stumme Kassen.</translation>
    </message>
</context>
<context>
    <name>ImportPreview</name>
    <message>
        <source>Sheet: %1</source>
        <translation>Blatt: %1</translation>
    </message>
    <message>
        <source>Location: %1</source>
        <translation>Standort: %1</translation>
    </message>
    <message>
        <source>Imported: %1</source>
        <translation>Importiert: %1</translation>
    </message>
    <message>
        <source>Choose another file</source>
        <translation>Andere Datei wählen</translation>
    </message>
    <message>
        <source>Go to the till</source>
        <translation>Zur Kasse</translation>
    </message>
    <message>
        <source>Import</source>
        <translation>Import</translation>
    </message>
    <message>
        <source>Importing…</source>
        <translation>Import läuft…</translation>
    </message>
    <message>
        <source>Rows</source>
        <translation>Zeilen</translation>
    </message>
    <message>
        <source>Columns</source>
        <translation>Spalten</translation>
    </message>
    <message>
        <source>Problems: %1</source>
        <translation>Probleme: %1</translation>
    </message>
    <message>
        <source>Export the problems</source>
        <translation>Probleme exportieren</translation>
    </message>
    <message>
        <source>Nothing to change</source>
        <translation>Nichts zu ändern</translation>
    </message>
    <message>
        <source>Either the shop has all of this already, or the columns need correcting.</source>
        <translation>Entweder ist all das im Geschäft schon vorhanden, oder die Spalten müssen korrigiert werden.</translation>
    </message>
    <message>
        <source>No problems</source>
        <translation>Keine Probleme</translation>
    </message>
    <message>
        <source>Every row can be read.</source>
        <translation>Alle Zeilen sind lesbar.</translation>
    </message>
    <message>
        <source>The file has a header row</source>
        <translation>Die Datei hat eine Kopfzeile</translation>
    </message>
    <message>
        <source>A row whose SKU is that of another product comes in as a new one.</source>
        <translation>Eine Zeile mit der Artikelnummer eines anderen Artikels wird als neuer Artikel angelegt.</translation>
    </message>
    <message>
        <source>Rename instead</source>
        <translation>Doch umbenennen</translation>
    </message>
    <message>
        <source>Keep both</source>
        <translation>Beide behalten</translation>
    </message>
    <message>
        <source>Choose a tax</source>
        <translation>Steuer wählen</translation>
    </message>
</context>
<context>
    <name>ImportScreen</name>
    <message>
        <source>Import</source>
        <translation>Import</translation>
    </message>
    <message>
        <source>Products</source>
        <translation>Artikel</translation>
    </message>
    <message>
        <source>Customers</source>
        <translation>Kunden</translation>
    </message>
    <message>
        <source>File</source>
        <translation>Datei</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>Vorschau</translation>
    </message>
    <message>
        <source>Spreadsheets (%1)</source>
        <translation>Tabellen (%1)</translation>
    </message>
    <message>
        <source>Take the export of another till or web shop as it is, such as Shopify, WooCommerce, Square, Clover, Wix or Odoo, or a spreadsheet of your own. You see what will happen before anything is saved.</source>
        <translation>Nehmen Sie den Export einer anderen Kasse oder eines Webshops, etwa von Shopify, WooCommerce, Square, Clover, Wix oder Odoo, oder eine eigene Tabelle. Sie sehen das Ergebnis, bevor etwas gespeichert wird.</translation>
    </message>
    <message>
        <source>Gift cards</source>
        <translation>Geschenkkarten</translation>
    </message>
    <message>
        <source>It needs each card&apos;s whole code and its balance, and may have its last day.</source>
        <translation>Die Datei braucht den ganzen Code und das Guthaben jeder Karte. Der letzte Gültigkeitstag darf dabeistehen.</translation>
    </message>
    <message>
        <source>It may also say what each customer owes, their store credit and their points. Those come in once.</source>
        <translation>Die Datei darf auch offene Beträge, Guthaben und Punkte der Kunden enthalten. Diese werden nur einmal übernommen.</translation>
    </message>
</context>
<context>
    <name>ImportTaxSheet</name>
    <message>
        <source>Choose a tax</source>
        <translation>Steuer wählen</translation>
    </message>
    <message>
        <source>One of the shop&apos;s taxes</source>
        <translation>Eine vorhandene Steuer</translation>
    </message>
    <message>
        <source>A new rate</source>
        <translation>Ein neuer Steuersatz</translation>
    </message>
    <message>
        <source>For example: VAT 20%</source>
        <translation>Zum Beispiel: MwSt 19%</translation>
    </message>
    <message>
        <source>Use this rate</source>
        <translation>Übernehmen</translation>
    </message>
    <message>
        <source>No tax</source>
        <translation>Keine Steuer</translation>
    </message>
    <message>
        <source>This is for the products that have no tax in the file. You can change each of them later. The till also suggests this tax for new products.</source>
        <translation>Das gilt für die Artikel, die in der Datei keine Steuer haben. Sie können jeden später ändern. Die Kasse schlägt diese Steuer auch für neue Artikel vor.</translation>
    </message>
</context>
<context>
    <name>InvitationSheet</name>
    <message>
        <source>Invite a till</source>
        <translation>Kasse einladen</translation>
    </message>
    <message>
        <source>Done</source>
        <translation>Fertig</translation>
    </message>
    <message>
        <source>On the new till, choose &quot;Join a server&quot; and scan this. Or type the address and the code:</source>
        <translation>Wählen Sie an der neuen Kasse „Mit Server verbinden“ und scannen Sie dies. Oder geben Sie Adresse und Code ein:</translation>
    </message>
    <message>
        <source>Copied</source>
        <translation>Kopiert</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>Kopieren</translation>
    </message>
    <message>
        <source>Print</source>
        <translation>Drucken</translation>
    </message>
    <message>
        <source>Save as PDF</source>
        <translation>Als PDF speichern</translation>
    </message>
    <message>
        <source>Make an invitation</source>
        <translation>Einladung erstellen</translation>
    </message>
    <message>
        <source>Its store, such as MAIN. Any other opens a new store.</source>
        <translation>Ihre Filiale, etwa MAIN. Jede andere wird neu eröffnet.</translation>
    </message>
</context>
<context>
    <name>InvoiceSheet</name>
    <message>
        <source>Credit note</source>
        <translation>Stornorechnung</translation>
    </message>
    <message>
        <source>Invoice</source>
        <translation>Rechnung</translation>
    </message>
    <message>
        <source>For %1</source>
        <translation>Für %1</translation>
    </message>
    <message>
        <source>Whom is it for?</source>
        <translation>Für wen ist sie?</translation>
    </message>
    <message>
        <source>Name, phone or email</source>
        <translation>Name, Telefon oder E-Mail</translation>
    </message>
    <message>
        <source>Nobody matches</source>
        <translation>Niemand gefunden</translation>
    </message>
    <message>
        <source>Add them under Customers first, with their address.</source>
        <translation>Legen Sie die Person zuerst mit Adresse unter Kunden an.</translation>
    </message>
    <message>
        <source>It gets this till&apos;s next number, and can never be changed. Check the customer&apos;s company, address and tax number first.</source>
        <translation>Sie erhält die nächste Nummer dieser Kasse und lässt sich nie mehr ändern. Prüfen Sie zuerst Firma, Adresse und Steuernummer des Kunden.</translation>
    </message>
    <message>
        <source>Issue it</source>
        <translation>Ausstellen</translation>
    </message>
    <message>
        <source>PDF</source>
        <translation>PDF</translation>
    </message>
    <message>
        <source>E-invoice (UBL)</source>
        <translation>E-Rechnung (UBL)</translation>
    </message>
    <message>
        <source>The shop has no tax number, so this will have none. An owner gives it under Settings.</source>
        <translation>Das Geschäft hat keine Steuernummer, daher fehlt sie auch hier. Ein Inhaber trägt sie unter Einstellungen ein.</translation>
    </message>
</context>
<context>
    <name>JobSheet</name>
    <message>
        <source>Done</source>
        <translation>Fertig</translation>
    </message>
</context>
<context>
    <name>JoinForm</name>
    <message>
        <source>Server address</source>
        <translation>Serveradresse</translation>
    </message>
    <message>
        <source>One-time code</source>
        <translation>Einmalcode</translation>
    </message>
    <message>
        <source>Eight groups of five</source>
        <translation>Acht Fünfergruppen</translation>
    </message>
    <message>
        <source>Your email</source>
        <translation>Ihre E-Mail</translation>
    </message>
    <message>
        <source>Your password</source>
        <translation>Ihr Passwort</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Abbrechen</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>Zurück</translation>
    </message>
    <message>
        <source>Join</source>
        <translation>Verbinden</translation>
    </message>
    <message>
        <source>This till&apos;s recovery code</source>
        <translation>Wiederherstellungscode dieser Kasse</translation>
    </message>
    <message>
        <source>Only to move it without an owner</source>
        <translation>Nur für einen Umzug ohne Inhaber</translation>
    </message>
    <message>
        <source>Found nearby: %1</source>
        <translation>In der Nähe: %1</translation>
    </message>
    <message>
        <source>This computer is an office, and will not sell</source>
        <translation>Dieser Computer ist ein Büro und verkauft nicht</translation>
    </message>
</context>
<context>
    <name>JoinSheet</name>
    <message>
        <source>Enrol this till again</source>
        <translation>Kasse neu registrieren</translation>
    </message>
    <message>
        <source>Join a server</source>
        <translation>Mit Server verbinden</translation>
    </message>
    <message>
        <source>The till keeps all that it holds. Use a new code for its store, from an owner or from whoever runs the server.</source>
        <translation>Die Kasse behält alle ihre Daten. Verwenden Sie einen neuen Code für ihre Filiale, von einem Inhaber oder vom Betreiber des Servers.</translation>
    </message>
    <message>
        <source>This shop and all of its sales go up to the server. Use the code that the server made for the shop&apos;s first till.</source>
        <translation>Dieses Geschäft wird mit allen Verkäufen auf den Server übertragen. Verwenden Sie den Code, den der Server für die erste Kasse des Geschäfts erstellt hat.</translation>
    </message>
    <message>
        <source>The server has moved</source>
        <translation>Der Server ist umgezogen</translation>
    </message>
</context>
<context>
    <name>KeeperSheet</name>
    <message>
        <source>Choose how to protect this till</source>
        <translation>Schutz für diese Kasse wählen</translation>
    </message>
    <message>
        <source>Evertill encrypts your shop&apos;s data, and would keep its key in the system keychain. This computer has none, or it is locked.</source>
        <translation>Evertill verschlüsselt die Daten Ihres Geschäfts und legt den Schlüssel sonst im Schlüsselbund des Systems ab. Dieser Computer hat keinen, oder er ist gesperrt.</translation>
    </message>
    <message>
        <source>Passphrase</source>
        <translation>Passphrase</translation>
    </message>
    <message>
        <source>Key file</source>
        <translation>Schlüsseldatei</translation>
    </message>
    <message>
        <source>The till starts without asking. Anyone who can read the file can read the data, so it is safest on a removable drive.</source>
        <translation>Die Kasse startet ohne Nachfrage. Wer die Datei lesen kann, kann auch die Daten lesen; am sichersten liegt sie daher auf einem Wechseldatenträger.</translation>
    </message>
    <message>
        <source>Someone types it each time Evertill starts. A stolen computer gives nothing away.</source>
        <translation>Sie wird bei jedem Start von Evertill eingegeben. Ein gestohlener Computer gibt nichts preis.</translation>
    </message>
    <message>
        <source>Passphrase, at least 8 characters</source>
        <translation>Passphrase, mindestens 8 Zeichen</translation>
    </message>
    <message>
        <source>Passphrase again</source>
        <translation>Passphrase wiederholen</translation>
    </message>
    <message>
        <source>Where to make the key file</source>
        <translation>Speicherort der Schlüsseldatei</translation>
    </message>
    <message>
        <source>Continue</source>
        <translation>Weiter</translation>
    </message>
</context>
<context>
    <name>KeyPageSheet</name>
    <message>
        <source>No colour</source>
        <translation>Keine Farbe</translation>
    </message>
    <message>
        <source>Orange</source>
        <translation>Orange</translation>
    </message>
    <message>
        <source>Green</source>
        <translation>Grün</translation>
    </message>
    <message>
        <source>Blue</source>
        <translation>Blau</translation>
    </message>
    <message>
        <source>Red</source>
        <translation>Rot</translation>
    </message>
    <message>
        <source>Purple</source>
        <translation>Lila</translation>
    </message>
    <message>
        <source>Pink</source>
        <translation>Rosa</translation>
    </message>
    <message>
        <source>Teal</source>
        <translation>Türkis</translation>
    </message>
    <message>
        <source>Olive</source>
        <translation>Oliv</translation>
    </message>
    <message>
        <source>No keys yet</source>
        <translation>Noch keine Tasten</translation>
    </message>
    <message>
        <source>Tap a product in the list to give it a key.</source>
        <translation>Tippen Sie auf einen Artikel in der Liste, um ihm eine Taste zu geben.</translation>
    </message>
    <message>
        <source>Earlier</source>
        <translation>Nach vorn</translation>
    </message>
    <message>
        <source>Later</source>
        <translation>Nach hinten</translation>
    </message>
    <message>
        <source>Remove the key</source>
        <translation>Taste entfernen</translation>
    </message>
    <message>
        <source>Add a product</source>
        <translation>Artikel hinzufügen</translation>
    </message>
    <message>
        <source>Search by name</source>
        <translation>Nach Namen suchen</translation>
    </message>
    <message>
        <source>Done</source>
        <translation>Fertig</translation>
    </message>
</context>
<context>
    <name>KeySheet</name>
    <message>
        <source>New API key</source>
        <translation>Neuer API-Schlüssel</translation>
    </message>
    <message>
        <source>What it is for</source>
        <translation>Verwendungszweck</translation>
    </message>
    <message>
        <source>For example: Web shop</source>
        <translation>z. B. Onlineshop</translation>
    </message>
    <message>
        <source>Give the other system this key and the server&apos;s address, %1. The key cannot be shown again.</source>
        <translation>Geben Sie dem anderen System diesen Schlüssel und die Serveradresse %1. Der Schlüssel kann nicht noch einmal angezeigt werden.</translation>
    </message>
    <message>
        <source>Copy it</source>
        <translation>Kopieren</translation>
    </message>
    <message>
        <source>Done</source>
        <translation>Fertig</translation>
    </message>
    <message>
        <source>Make the key</source>
        <translation>Schlüssel erstellen</translation>
    </message>
    <message>
        <source>What it may reach</source>
        <translation>Worauf er zugreifen darf</translation>
    </message>
    <message>
        <source>It may change those too, where the API allows</source>
        <translation>Er darf das auch ändern, soweit die API es erlaubt</translation>
    </message>
</context>
<context>
    <name>KeysScreen</name>
    <message>
        <source>Try again</source>
        <translation>Erneut versuchen</translation>
    </message>
    <message>
        <source>It stops working at once, for good.</source>
        <translation>Er wird sofort und endgültig ungültig.</translation>
    </message>
    <message>
        <source>Revoke</source>
        <translation>Deaktivieren</translation>
    </message>
    <message>
        <source>Revoke this key</source>
        <translation>Schlüssel deaktivieren</translation>
    </message>
    <message>
        <source>API keys</source>
        <translation>API-Schlüssel</translation>
    </message>
    <message>
        <source>New key</source>
        <translation>Neuer Schlüssel</translation>
    </message>
    <message>
        <source>No keys</source>
        <translation>Keine Schlüssel</translation>
    </message>
    <message>
        <source>This till works alone</source>
        <translation>Diese Kasse arbeitet ohne Server</translation>
    </message>
    <message>
        <source>Make one for each system, while this till is online.</source>
        <translation>Erstellen Sie für jedes System einen, während diese Kasse online ist.</translation>
    </message>
    <message>
        <source>Other systems talk to a server. Join one under Sync.</source>
        <translation>Andere Systeme brauchen einen Server. Verbinden Sie die Kasse unter „Synchronisierung“ mit einem.</translation>
    </message>
    <message>
        <source>A key lets another system, such as a web shop or your accounts, read from the server, for every store. It reaches only what was ticked when it was made. One that may write can change products, customers and stock, if it reaches them.</source>
        <translation>Mit einem Schlüssel liest ein anderes System, etwa ein Webshop oder Ihre Buchhaltung, für alle Filialen vom Server. Er erreicht nur, was beim Anlegen angehakt war. Darf er schreiben, kann er Artikel, Kunden und Bestand ändern, soweit er sie erreicht.</translation>
    </message>
</context>
<context>
    <name>LabelSheet</name>
    <message>
        <source>Shelf labels</source>
        <translation>Regaletiketten</translation>
    </message>
    <message>
        <source>labels</source>
        <translation>Etiketten</translation>
    </message>
    <message>
        <source>Only the chosen one</source>
        <translation>Nur den gewählten</translation>
    </message>
    <message>
        <source>A4, 21 a sheet</source>
        <translation>A4, 21 je Bogen</translation>
    </message>
    <message>
        <source>Letter, 30 a sheet</source>
        <translation>Letter, 30 je Bogen</translation>
    </message>
    <message>
        <source>Only the prices that have changed since</source>
        <translation>Nur Preise, die sich geändert haben seit</translation>
    </message>
    <message>
        <source>A day, such as %1</source>
        <translation>Ein Tag, etwa %1</translation>
    </message>
    <message>
        <source>With the price per kg or litre, where a name ends in its size</source>
        <translation>Mit Preis je kg oder Liter, wenn der Name auf die Größe endet</translation>
    </message>
</context>
<context>
    <name>LineButtons</name>
    <message>
        <source>One fewer</source>
        <translation>Eins weniger</translation>
    </message>
    <message>
        <source>Type the quantity</source>
        <translation>Menge eingeben</translation>
    </message>
    <message>
        <source>One more</source>
        <translation>Eins mehr</translation>
    </message>
    <message>
        <source>Change the price</source>
        <translation>Preis ändern</translation>
    </message>
    <message>
        <source>Discount this line</source>
        <translation>Rabatt auf Position</translation>
    </message>
    <message>
        <source>Note on this line</source>
        <translation>Notiz zur Position</translation>
    </message>
    <message>
        <source>Void this line</source>
        <translation>Position stornieren</translation>
    </message>
    <message>
        <source>Price</source>
        <translation>Preis</translation>
    </message>
    <message>
        <source>Discount</source>
        <translation>Rabatt</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Notiz</translation>
    </message>
    <message>
        <source>Void</source>
        <translation>Storno</translation>
    </message>
</context>
<context>
    <name>ListedSheet</name>
    <message>
        <source>New</source>
        <translation>Neu</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Speichern</translation>
    </message>
</context>
<context>
    <name>ListsScreen</name>
    <message>
        <source>The sale screen shows categories in this order. Deleting one leaves its products on sale.</source>
        <translation>Die Verkaufsansicht zeigt die Kategorien in dieser Reihenfolge. Wird eine gelöscht, bleiben ihre Artikel im Verkauf.</translation>
    </message>
    <message>
        <source>The sale screen opens on these, in this order. Make a product one by editing it.</source>
        <translation>Die Verkaufsansicht beginnt mit diesen Artikeln, in dieser Reihenfolge. Bearbeiten Sie einen Artikel, um ihn zum Favoriten zu machen.</translation>
    </message>
    <message>
        <source>A new rate applies from the next item scanned, to every product that bears the tax. Past sales keep theirs.</source>
        <translation>Ein neuer Satz gilt ab dem nächsten Scan für alle Artikel mit dieser Steuer. Bisherige Verkäufe behalten ihren Satz.</translation>
    </message>
    <message>
        <source>Products and deliveries name their supplier.</source>
        <translation>Bei Artikeln und Lieferungen wird der Lieferant angegeben.</translation>
    </message>
    <message>
        <source>A store&apos;s address and phone go on its receipts. To open another, invite a till with a new store code under Tills.</source>
        <translation>Adresse und Telefon einer Filiale stehen auf ihren Bons. Um eine weitere zu eröffnen, laden Sie unter „Kassen“ eine Kasse mit neuem Filialkürzel ein.</translation>
    </message>
    <message>
        <source>It goes from every till.</source>
        <translation>Der Eintrag wird an allen Kassen entfernt.</translation>
    </message>
    <message>
        <source>Delete it</source>
        <translation>Löschen</translation>
    </message>
    <message>
        <source>Usual tax, for products with none set</source>
        <translation>Standard für Artikel ohne Steuer</translation>
    </message>
    <message>
        <source>Take it off the list</source>
        <translation>Aus der Liste nehmen</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Löschen</translation>
    </message>
    <message>
        <source>Edit</source>
        <translation>Bearbeiten</translation>
    </message>
    <message>
        <source>List</source>
        <translation>Liste</translation>
    </message>
    <message>
        <source>Categories</source>
        <translation>Kategorien</translation>
    </message>
    <message>
        <source>Favourites</source>
        <translation>Favoriten</translation>
    </message>
    <message>
        <source>Taxes</source>
        <translation>Steuern</translation>
    </message>
    <message>
        <source>Suppliers</source>
        <translation>Lieferanten</translation>
    </message>
    <message>
        <source>Stores</source>
        <translation>Filialen</translation>
    </message>
    <message>
        <source>New</source>
        <translation>Neu</translation>
    </message>
    <message>
        <source>None yet</source>
        <translation>Noch keine</translation>
    </message>
    <message>
        <source>Edit a product, and tick A favourite.</source>
        <translation>Bearbeiten Sie einen Artikel und haken Sie „Favorit“ an.</translation>
    </message>
    <message>
        <source>Press New to add one.</source>
        <translation>Mit „Neu“ legen Sie einen Eintrag an.</translation>
    </message>
    <message>
        <source>The sale screen opens on the first page that has keys. Arrange a page to choose, order and colour its products.</source>
        <translation>Der Verkauf öffnet mit der ersten Seite, die Tasten hat. Unter „Tasten anordnen“ wählen, ordnen und färben Sie ihre Artikel.</translation>
    </message>
    <message>
        <source>The till offers a set for each product that has it ticked in its form. A choice bears that product&apos;s tax.</source>
        <translation>Die Kasse bietet eine Gruppe bei jedem Artikel an, in dessen Formular sie angehakt ist. Eine Option trägt die Steuer dieses Artikels.</translation>
    </message>
    <message>
        <source>A product that has one ticked in its form adds it for each piece. It is never discounted, and comes back with a refund.</source>
        <translation>Ein Artikel, in dessen Formular ein Eintrag angehakt ist, berechnet ihn je Stück. Er wird nie rabattiert und bei einer Erstattung zurückgezahlt.</translation>
    </message>
    <message>
        <source>A pack&apos;s barcode rings several of one product, from that product&apos;s stock.</source>
        <translation>Der Barcode eines Gebindes bucht mehrere Stück eines Artikels aus dessen Bestand.</translation>
    </message>
    <message>
        <source>With any of these, the sale screen has a Payout button. A payout comes off the basket, and needs the permission to pay cash out.</source>
        <translation>Gibt es hier Einträge, hat der Verkauf die Taste „Auszahlung“. Eine Auszahlung wird vom Warenkorb abgezogen und braucht das Recht, Bargeld auszuzahlen.</translation>
    </message>
    <message>
        <source>The till offers these whenever a discount is asked for. They need the same permission as any other.</source>
        <translation>Die Kasse bietet sie bei jedem Rabatt an. Sie brauchen dasselbe Recht wie jeder andere.</translation>
    </message>
    <message>
        <source>With any of these, the till asks which one it is before each refund or void.</source>
        <translation>Gibt es hier Einträge, fragt die Kasse vor jeder Erstattung und jedem Storno nach dem Grund.</translation>
    </message>
    <message>
        <source>Such a way to pay takes only its categories&apos; part of a basket, as a food benefit does. The rest is left to pay otherwise.</source>
        <translation>Eine solche Zahlungsart übernimmt nur die Waren ihrer Kategorien, wie ein Lebensmittelgutschein. Der Rest wird anders bezahlt.</translation>
    </message>
    <message>
        <source>Arrange its keys</source>
        <translation>Tasten anordnen</translation>
    </message>
    <message>
        <source>Quick keys</source>
        <translation>Schnelltasten</translation>
    </message>
    <message>
        <source>Modifiers</source>
        <translation>Extras</translation>
    </message>
    <message>
        <source>Deposits and levies</source>
        <translation>Pfand und Abgaben</translation>
    </message>
    <message>
        <source>Packs</source>
        <translation>Gebinde</translation>
    </message>
    <message>
        <source>Payouts</source>
        <translation>Auszahlungen</translation>
    </message>
    <message>
        <source>Saved discounts</source>
        <translation>Gespeicherte Rabatte</translation>
    </message>
    <message>
        <source>Reasons</source>
        <translation>Gründe</translation>
    </message>
    <message>
        <source>Tenders for some goods</source>
        <translation>Begrenzte Zahlungsarten</translation>
    </message>
</context>
<context>
    <name>LowStockPage</name>
    <message>
        <source>A counted product is listed once this store&apos;s stock is down to its reorder level, or to none if it has no such level.</source>
        <translation>Ein Artikel mit Bestandsführung erscheint hier, sobald sein Bestand in dieser Filiale auf den Meldebestand sinkt, oder auf null, wenn er keinen hat.</translation>
    </message>
    <message>
        <source>Export this list</source>
        <translation>Liste exportieren</translation>
    </message>
    <message>
        <source>Export all stock movements</source>
        <translation>Alle Bewegungen exportieren</translation>
    </message>
    <message>
        <source>Edit</source>
        <translation>Bearbeiten</translation>
    </message>
    <message>
        <source>Nothing is running low</source>
        <translation>Nichts wird knapp</translation>
    </message>
    <message>
        <source>Give a product a reorder level to be told in good time.</source>
        <translation>Geben Sie einem Artikel einen Meldebestand, um rechtzeitig Bescheid zu wissen.</translation>
    </message>
</context>
<context>
    <name>Main</name>
    <message>
        <source>Language and screen</source>
        <translation>Sprache und Anzeige</translation>
    </message>
    <message>
        <source>Help</source>
        <translation>Hilfe</translation>
    </message>
</context>
<context>
    <name>MainMenu</name>
    <message>
        <source>Back office</source>
        <translation>Verwaltung</translation>
    </message>
    <message>
        <source>People</source>
        <translation>Personal</translation>
    </message>
    <message>
        <source>Sync</source>
        <translation>Synchronisierung</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>Einstellungen</translation>
    </message>
    <message>
        <source>My PIN and password</source>
        <translation>Meine PIN, mein Passwort</translation>
    </message>
    <message>
        <source>Language and screen</source>
        <translation>Sprache und Anzeige</translation>
    </message>
    <message>
        <source>Help</source>
        <translation>Hilfe</translation>
    </message>
    <message>
        <source>Leave the demo</source>
        <translation>Demo beenden</translation>
    </message>
    <message>
        <source>Sign out</source>
        <translation>Abmelden</translation>
    </message>
</context>
<context>
    <name>MatrixSheet</name>
    <message>
        <source>Sizes and colours</source>
        <translation>Größen und Farben</translation>
    </message>
    <message>
        <source>Sizes, with commas between</source>
        <translation>Größen, durch Kommas getrennt</translation>
    </message>
    <message>
        <source>For example: S, M, L</source>
        <translation>z. B. S, M, L</translation>
    </message>
    <message>
        <source>Colours, with commas between</source>
        <translation>Farben, durch Kommas getrennt</translation>
    </message>
    <message>
        <source>For example: Blue, Red</source>
        <translation>z. B. Blau, Rot</translation>
    </message>
    <message>
        <source>Type sizes, colours or both</source>
        <translation>Geben Sie Größen, Farben oder beides ein</translation>
    </message>
    <message>
        <source>Each variant starts with this product&apos;s price and details.</source>
        <translation>Jede Variante beginnt mit dem Preis und den Angaben dieses Artikels.</translation>
    </message>
    <message>
        <source>Make %1 variants</source>
        <translation>%1 Varianten anlegen</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Speichern</translation>
    </message>
    <message>
        <source>Each cell holds this store&apos;s stock. Empty one that you do not sell. A product that had no variants becomes the first, with its sales and all stores&apos; stock.</source>
        <translation>Jedes Feld enthält den Bestand dieser Filiale. Leeren Sie, was Sie nicht führen. Ein Artikel ohne Varianten wird zur ersten, mit seinen Verkäufen und dem Bestand aller Filialen.</translation>
    </message>
</context>
<context>
    <name>ModifierSheet</name>
    <message>
        <source>Done, %1</source>
        <translation>Fertig, %1</translation>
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
        <translation>Währung</translation>
    </message>
    <message>
        <source>Time zone</source>
        <translation>Zeitzone</translation>
    </message>
    <message>
        <source>Type a city</source>
        <translation>Stadt eingeben</translation>
    </message>
    <message>
        <source>Write amounts and dates as in</source>
        <translation>Beträge und Daten schreiben wie in</translation>
    </message>
    <message>
        <source>Round cash to</source>
        <translation>Bar runden auf</translation>
    </message>
    <message>
        <source>No rounding</source>
        <translation>Keine Rundung</translation>
    </message>
    <message>
        <source>Store code, which starts each receipt number</source>
        <translation>Filialkürzel, Anfang jeder Bonnummer</translation>
    </message>
    <message>
        <source>Show whole amounts without decimals</source>
        <translation>Ganze Beträge ohne Dezimalen zeigen</translation>
    </message>
</context>
<context>
    <name>MoveButtons</name>
    <message>
        <source>Move up</source>
        <translation>Nach oben</translation>
    </message>
    <message>
        <source>Move down</source>
        <translation>Nach unten</translation>
    </message>
</context>
<context>
    <name>NewProductSheet</name>
    <message>
        <source>New product: %1</source>
        <translation>Neuer Artikel: %1</translation>
    </message>
    <message>
        <source>Price per kg</source>
        <translation>Preis pro kg</translation>
    </message>
    <message>
        <source>Price</source>
        <translation>Preis</translation>
    </message>
    <message>
        <source>Save and sell it</source>
        <translation>Speichern und verkaufen</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>Sold by weight</source>
        <translation>Nach Gewicht</translation>
    </message>
    <message>
        <source>It joins the catalogue of every till. With no price, the till asks for one each time.</source>
        <translation>Er kommt ins Sortiment aller Kassen. Ohne Preis fragt die Kasse jedes Mal danach.</translation>
    </message>
</context>
<context>
    <name>NewShopForm</name>
    <message>
        <source>Back</source>
        <translation>Zurück</translation>
    </message>
    <message>
        <source>Create shop</source>
        <translation>Geschäft anlegen</translation>
    </message>
    <message>
        <source>Your shop</source>
        <translation>Ihr Geschäft</translation>
    </message>
    <message>
        <source>Money and time</source>
        <translation>Geld und Zeit</translation>
    </message>
    <message>
        <source>Tax</source>
        <translation>Steuer</translation>
    </message>
    <message>
        <source>You, the owner</source>
        <translation>Sie als Inhaber</translation>
    </message>
    <message>
        <source>The name and the address head each receipt.</source>
        <translation>Name und Anschrift stehen oben auf jedem Bon.</translation>
    </message>
    <message>
        <source>Check these. The currency cannot be changed later.</source>
        <translation>Bitte prüfen. Die Währung lässt sich später nicht ändern.</translation>
    </message>
    <message>
        <source>These are your country&apos;s usual rates. Check them: laws change, and some goods differ.</source>
        <translation>Das sind die üblichen Sätze Ihres Landes. Prüfen Sie sie: Gesetze ändern sich, und manche Waren weichen ab.</translation>
    </message>
    <message>
        <source>Type the rate that you charge. For two taxes at once, type both, such as 5+7.</source>
        <translation>Geben Sie Ihren Steuersatz ein. Bei zwei Steuern zugleich geben Sie beide ein, etwa 5+7.</translation>
    </message>
    <message>
        <source>The password opens the back office. The PIN unlocks the till, and keeps working offline.</source>
        <translation>Das Passwort öffnet die Verwaltung. Die PIN entsperrt die Kasse, auch offline.</translation>
    </message>
    <message>
        <source>Step %1 of %2</source>
        <translation>Schritt %1 von %2</translation>
    </message>
    <message>
        <source>Next</source>
        <translation>Weiter</translation>
    </message>
</context>
<context>
    <name>NoteSheet</name>
    <message>
        <source>Note on the sale</source>
        <translation>Notiz zum Verkauf</translation>
    </message>
    <message>
        <source>Note on this line</source>
        <translation>Notiz zur Position</translation>
    </message>
    <message>
        <source>It is printed on the receipt</source>
        <translation>Wird auf den Bon gedruckt</translation>
    </message>
    <message>
        <source>Done</source>
        <translation>Fertig</translation>
    </message>
</context>
<context>
    <name>NumberPad</name>
    <message>
        <source>Delete the last digit</source>
        <translation>Letzte Ziffer löschen</translation>
    </message>
</context>
<context>
    <name>OfferLimits</name>
    <message>
        <source>First day</source>
        <translation>Erster Tag</translation>
    </message>
    <message>
        <source>Last day</source>
        <translation>Letzter Tag</translation>
    </message>
    <message>
        <source>No end</source>
        <translation>Kein Ende</translation>
    </message>
    <message>
        <source>Hours</source>
        <translation>Uhrzeit</translation>
    </message>
    <message>
        <source>Such as 17-19</source>
        <translation>Etwa 17-19</translation>
    </message>
    <message>
        <source>Customer group</source>
        <translation>Kundengruppe</translation>
    </message>
    <message>
        <source>Everyone</source>
        <translation>Alle Personen</translation>
    </message>
    <message>
        <source>Times in one sale</source>
        <translation>Wie oft je Verkauf</translation>
    </message>
    <message>
        <source>Any</source>
        <translation>Beliebig</translation>
    </message>
    <message>
        <source>Only on these days</source>
        <translation>Nur an diesen Tagen</translation>
    </message>
    <message>
        <source>Only in these stores</source>
        <translation>Nur in diesen Filialen</translation>
    </message>
</context>
<context>
    <name>OfferSheet</name>
    <message>
        <source>Offer</source>
        <translation>Aktion</translation>
    </message>
    <message>
        <source>What it gives</source>
        <translation>Was sie bietet</translation>
    </message>
    <message>
        <source>When and for whom</source>
        <translation>Wann und für wen</translation>
    </message>
    <message>
        <source>Name on the receipt</source>
        <translation>Name auf dem Bon</translation>
    </message>
    <message>
        <source>Coupon code</source>
        <translation>Gutscheincode</translation>
    </message>
    <message>
        <source>How many</source>
        <translation>Anzahl</translation>
    </message>
    <message>
        <source>Choose the goods</source>
        <translation>Waren wählen</translation>
    </message>
    <message>
        <source>Remove this group</source>
        <translation>Diese Gruppe entfernen</translation>
    </message>
    <message>
        <source>Another group of goods</source>
        <translation>Weitere Warengruppe</translation>
    </message>
    <message>
        <source>Percent off</source>
        <translation>Rabatt in Prozent</translation>
    </message>
    <message>
        <source>Amount off</source>
        <translation>Rabattbetrag</translation>
    </message>
    <message>
        <source>One price</source>
        <translation>Ein Preis</translation>
    </message>
    <message>
        <source>Percent</source>
        <translation>Prozent</translation>
    </message>
    <message>
        <source>Amount</source>
        <translation>Betrag</translation>
    </message>
    <message>
        <source>Price of them all together</source>
        <translation>Preis für alle zusammen</translation>
    </message>
    <message>
        <source>Off how many of the cheapest</source>
        <translation>Auf wie viele der günstigsten</translation>
    </message>
    <message>
        <source>Off all of them</source>
        <translation>Auf alle</translation>
    </message>
    <message>
        <source>From a total of</source>
        <translation>Ab einer Summe von</translation>
    </message>
    <message>
        <source>Any</source>
        <translation>Beliebig</translation>
    </message>
    <message>
        <source>Try another basket</source>
        <translation>Anderen Warenkorb testen</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Speichern</translation>
    </message>
    <message>
        <source>Such as SPRING</source>
        <translation>Etwa SOMMER</translation>
    </message>
    <message>
        <source>Only for some goods</source>
        <translation>Nur für einige Waren</translation>
    </message>
</context>
<context>
    <name>OffersScreen</name>
    <message>
        <source>Offers apply by themselves on every till, also offline. Where several fit, the customer gets the cheapest arrangement.</source>
        <translation>Aktionen gelten von selbst an jeder Kasse, auch offline. Passen mehrere, erhält der Kunde die günstigste Aufteilung.</translation>
    </message>
    <message>
        <source>It goes from every till.</source>
        <translation>Der Eintrag wird an allen Kassen entfernt.</translation>
    </message>
    <message>
        <source>Delete it</source>
        <translation>Löschen</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Löschen</translation>
    </message>
    <message>
        <source>Resume</source>
        <translation>Fortsetzen</translation>
    </message>
    <message>
        <source>Pause</source>
        <translation>Pausieren</translation>
    </message>
    <message>
        <source>Edit</source>
        <translation>Bearbeiten</translation>
    </message>
    <message>
        <source>Offers</source>
        <translation>Aktionen</translation>
    </message>
    <message>
        <source>New offer</source>
        <translation>Neue Aktion</translation>
    </message>
    <message>
        <source>No offers yet</source>
        <translation>Noch keine Aktionen</translation>
    </message>
    <message>
        <source>Press New offer for a 3 for 2, a meal deal, a coupon and more.</source>
        <translation>Drücken Sie Neue Aktion für 3 für 2, ein Menü, einen Gutscheincode und mehr.</translation>
    </message>
    <message>
        <source>What kind of offer?</source>
        <translation>Welche Art von Aktion?</translation>
    </message>
</context>
<context>
    <name>OfficeRail</name>
    <message>
        <source>Home</source>
        <translation>Start</translation>
    </message>
    <message>
        <source>Products</source>
        <translation>Artikel</translation>
    </message>
    <message>
        <source>Stock</source>
        <translation>Bestand</translation>
    </message>
    <message>
        <source>Purchasing</source>
        <translation>Einkauf</translation>
    </message>
    <message>
        <source>Offers</source>
        <translation>Aktionen</translation>
    </message>
    <message>
        <source>Reports</source>
        <translation>Berichte</translation>
    </message>
    <message>
        <source>Books</source>
        <translation>Buchhaltung</translation>
    </message>
    <message>
        <source>To review</source>
        <translation>Zu klären</translation>
    </message>
    <message>
        <source>Audit</source>
        <translation>Prüfprotokoll</translation>
    </message>
    <message>
        <source>Stores</source>
        <translation>Filialen</translation>
    </message>
    <message>
        <source>Balances</source>
        <translation>Guthaben</translation>
    </message>
    <message>
        <source>People</source>
        <translation>Personal</translation>
    </message>
    <message>
        <source>Permissions</source>
        <comment>on a narrow tab</comment>
        <translation>Rechte</translation>
    </message>
    <message>
        <source>Tills</source>
        <translation>Kassen</translation>
    </message>
    <message>
        <source>Lists</source>
        <translation>Listen</translation>
    </message>
    <message>
        <source>Import</source>
        <translation>Import</translation>
    </message>
    <message>
        <source>API keys</source>
        <comment>on a narrow tab</comment>
        <translation>API</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>Einstellungen</translation>
    </message>
</context>
<context>
    <name>OrderDraftPage</name>
    <message>
        <source>All its products</source>
        <translation>Alle seine Artikel</translation>
    </message>
    <message>
        <source>Only those to order</source>
        <translation>Nur zu bestellende</translation>
    </message>
    <message>
        <source>As suggested</source>
        <translation>Wie vorgeschlagen</translation>
    </message>
    <message>
        <source>Suggested from the store&apos;s reorder levels and recent sales, in whole cases. Click a figure to change it.</source>
        <translation>Vorgeschlagen nach Meldebeständen und letzten Verkäufen der Filiale, in ganzen Gebinden. Klicken Sie auf eine Zahl, um sie zu ändern.</translation>
    </message>
    <message>
        <source>Nothing to order</source>
        <translation>Nichts zu bestellen</translation>
    </message>
    <message>
        <source>No suppliers yet</source>
        <translation>Noch keine Lieferanten</translation>
    </message>
    <message>
        <source>Give your products their supplier under Products. They are then listed here.</source>
        <translation>Geben Sie Ihren Artikeln unter Artikel einen Lieferanten. Dann stehen sie hier.</translation>
    </message>
    <message>
        <source>Choose &quot;All its products&quot; above to order something all the same.</source>
        <translation>Wählen Sie oben „Alle seine Artikel“, um trotzdem etwas zu bestellen.</translation>
    </message>
    <message>
        <source>A note for the supplier</source>
        <translation>Eine Notiz für den Lieferanten</translation>
    </message>
    <message>
        <source>Order %1 products</source>
        <translation>%1 Artikel bestellen</translation>
    </message>
    <message>
        <source>Place the order</source>
        <translation>Bestellen</translation>
    </message>
</context>
<context>
    <name>OrdersPage</name>
    <message>
        <source>No orders yet</source>
        <translation>Noch keine Bestellungen</translation>
    </message>
    <message>
        <source>Place one under New order. The orders of all stores show here.</source>
        <translation>Geben Sie unter Neue Bestellung eine auf. Hier stehen die Bestellungen aller Filialen.</translation>
    </message>
    <message>
        <source>Close it</source>
        <translation>Abschließen</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Speichern</translation>
    </message>
    <message>
        <source>Receive</source>
        <translation>Eingang</translation>
    </message>
    <message>
        <source>What has not come is no longer expected. Tell the supplier yourself.</source>
        <translation>Was nicht gekommen ist, wird nicht mehr erwartet. Sagen Sie es dem Lieferanten selbst.</translation>
    </message>
    <message>
        <source>%1, to send to the supplier</source>
        <translation>%1, zum Senden an den Lieferanten</translation>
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
        <translation>Diverses</translation>
    </message>
    <message>
        <source>Price</source>
        <translation>Preis</translation>
    </message>
    <message>
        <source>Add to the basket</source>
        <translation>In den Warenkorb</translation>
    </message>
    <message>
        <source>Name on the receipt</source>
        <translation>Name auf dem Bon</translation>
    </message>
    <message>
        <source>Miscellaneous</source>
        <translation>Diverses</translation>
    </message>
    <message>
        <source>It is sold this once, and has no stock.</source>
        <translation>Wird nur dieses Mal verkauft und hat keinen Bestand.</translation>
    </message>
    <message>
        <source>Category</source>
        <translation>Kategorie</translation>
    </message>
    <message>
        <source>It is the item with the unknown code %1</source>
        <translation>Es ist der Artikel mit dem unbekannten Code %1</translation>
    </message>
</context>
<context>
    <name>OutcomePanel</name>
    <message>
        <source>Scan or tap an item to start the next sale.</source>
        <translation>Für den nächsten Verkauf einen Artikel scannen oder antippen.</translation>
    </message>
</context>
<context>
    <name>OwnServerSheet</name>
    <message>
        <source>This computer&apos;s server</source>
        <translation>Server dieses Computers</translation>
    </message>
    <message>
        <source>Share this shop from this computer</source>
        <translation>Von diesem Computer aus teilen</translation>
    </message>
    <message>
        <source>This computer becomes the server for the other tills on the shop&apos;s network. It needs no internet. While it is off, they go on selling and share among themselves.</source>
        <translation>Dieser Computer wird zum Server für die anderen Kassen im Netzwerk des Geschäfts. Er braucht kein Internet. Ist er aus, verkaufen sie weiter und tauschen sich untereinander aus.</translation>
    </message>
    <message>
        <source>It makes a backup each day. They are not encrypted, and are safest on another disk.</source>
        <translation>Er legt täglich eine Sicherung an. Sie sind nicht verschlüsselt und auf einem anderen Datenträger am sichersten.</translation>
    </message>
    <message>
        <source>The server keeps its own copy of the shop, and backs that up each day. Unlike the till&apos;s data, neither is encrypted.</source>
        <translation>Der Server hält eine eigene Kopie des Geschäfts und sichert sie täglich. Anders als die Kassendaten ist beides nicht verschlüsselt.</translation>
    </message>
    <message>
        <source>Your password</source>
        <translation>Ihr Passwort</translation>
    </message>
    <message>
        <source>Folder for its backups</source>
        <translation>Ordner für seine Sicherungen</translation>
    </message>
    <message>
        <source>Back up now</source>
        <translation>Jetzt sichern</translation>
    </message>
    <message>
        <source>No till syncs until you start it again, or move each till to another server.</source>
        <translation>Keine Kasse synchronisiert, bis Sie ihn wieder starten oder jede Kasse zu einem anderen Server umziehen.</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Stoppen</translation>
    </message>
    <message>
        <source>Stop the server</source>
        <translation>Server anhalten</translation>
    </message>
    <message>
        <source>Share it</source>
        <translation>Teilen</translation>
    </message>
    <message>
        <source>Start the server</source>
        <translation>Server starten</translation>
    </message>
    <message>
        <source>Invite a till</source>
        <translation>Kasse einladen</translation>
    </message>
</context>
<context>
    <name>OwnerStep</name>
    <message>
        <source>Your name, for receipts</source>
        <translation>Ihr Name, für Bons</translation>
    </message>
    <message>
        <source>Your email, to sign in with</source>
        <translation>Ihre E-Mail, zum Anmelden</translation>
    </message>
    <message>
        <source>Password, at least 8 characters</source>
        <translation>Passwort, mind. 8 Zeichen</translation>
    </message>
    <message>
        <source>Password again</source>
        <translation>Passwort wiederholen</translation>
    </message>
    <message>
        <source>PIN, 4 to 8 digits</source>
        <translation>PIN, 4 bis 8 Ziffern</translation>
    </message>
    <message>
        <source>PIN again</source>
        <translation>PIN wiederholen</translation>
    </message>
</context>
<context>
    <name>PapersPage</name>
    <message>
        <source>Export them all</source>
        <translation>Alle exportieren</translation>
    </message>
    <message>
        <source>Take it in</source>
        <translation>Annehmen</translation>
    </message>
    <message>
        <source>None yet</source>
        <translation>Noch keine</translation>
    </message>
    <message>
        <source>What this store receives and sends shows here, and so does what other stores send to it.</source>
        <translation>Hier steht, was diese Filiale erhält und versendet und was andere Filialen ihr schicken.</translation>
    </message>
    <message>
        <source>Delivery note</source>
        <translation>Lieferschein</translation>
    </message>
    <message>
        <source>Labels for what arrived</source>
        <translation>Etiketten für die Lieferung</translation>
    </message>
    <message>
        <source>labels</source>
        <translation>Etiketten</translation>
    </message>
    <message>
        <source>One for each piece</source>
        <translation>Eines je Stück</translation>
    </message>
    <message>
        <source>One for each product</source>
        <translation>Eines je Artikel</translation>
    </message>
    <message>
        <source>A4, 21 a sheet</source>
        <translation>A4, 21 je Bogen</translation>
    </message>
    <message>
        <source>Letter, 30 a sheet</source>
        <translation>Letter, 30 je Bogen</translation>
    </message>
</context>
<context>
    <name>ParkedSheet</name>
    <message>
        <source>Parked baskets</source>
        <translation>Geparkte Warenkörbe</translation>
    </message>
    <message>
        <source>None. Press Park to set a basket aside and serve someone else.</source>
        <translation>Keine. Mit „Parken“ stellen Sie einen Warenkorb beiseite, um jemand anderen zu bedienen.</translation>
    </message>
    <message>
        <source>The basket on the screen is parked in its place.</source>
        <translation>Der aktuelle Warenkorb wird dafür geparkt.</translation>
    </message>
    <message>
        <source>Asking the other till for it…</source>
        <translation>Die andere Kasse wird danach gefragt…</translation>
    </message>
</context>
<context>
    <name>PasswordSheet</name>
    <message>
        <source>This needs your password</source>
        <translation>Dafür ist Ihr Passwort nötig</translation>
    </message>
    <message>
        <source>Password for %1</source>
        <translation>Passwort für %1</translation>
    </message>
    <message>
        <source>Continue</source>
        <translation>Weiter</translation>
    </message>
    <message>
        <source>Checking…</source>
        <translation>Wird geprüft…</translation>
    </message>
</context>
<context>
    <name>PathField</name>
    <message>
        <source>Folder</source>
        <translation>Ordner</translation>
    </message>
    <message>
        <source>Browse</source>
        <translation>Auswählen</translation>
    </message>
</context>
<context>
    <name>PeopleScreen</name>
    <message>
        <source>Cannot sign in anywhere. Their past sales stay.</source>
        <translation>Kann sich nirgends anmelden. Bisherige Verkäufe bleiben.</translation>
    </message>
    <message>
        <source>Does all that a manager does, and changes the shop&apos;s settings, its managers and its tills.</source>
        <translation>Darf alles, was ein Manager darf, und ändert Einstellungen, Manager und Kassen des Geschäfts.</translation>
    </message>
    <message>
        <source>Sells, and approves what cashiers may not do alone. With a password, also changes products and cashiers, and reviews.</source>
        <translation>Verkauft und gibt frei, was Kassierer nicht allein dürfen. Ändert mit Passwort auch Artikel und Kassierer, klärt und prüft.</translation>
    </message>
    <message>
        <source>They lose access on each till as it syncs.</source>
        <translation>Der Zugang endet an jeder Kasse, sobald sie synchronisiert.</translation>
    </message>
    <message>
        <source>Revoke</source>
        <translation>Deaktivieren</translation>
    </message>
    <message>
        <source>Unlock their PIN</source>
        <translation>PIN entsperren</translation>
    </message>
    <message>
        <source>Remove their PIN here</source>
        <translation>PIN hier entfernen</translation>
    </message>
    <message>
        <source>Give their access back</source>
        <translation>Zugang reaktivieren</translation>
    </message>
    <message>
        <source>Revoke their access</source>
        <translation>Zugang deaktivieren</translation>
    </message>
    <message>
        <source>Edit</source>
        <translation>Bearbeiten</translation>
    </message>
    <message>
        <source>People</source>
        <translation>Personal</translation>
    </message>
    <message>
        <source>New person</source>
        <translation>Neue Person</translation>
    </message>
    <message>
        <source>Reads reports, receipts, shifts and the audit trail, and exports them. Cannot sell or change anything.</source>
        <translation>Liest und exportiert Berichte, Belege, Schichten und das Prüfprotokoll. Kann nichts verkaufen oder ändern.</translation>
    </message>
    <message>
        <source>Sells and runs shifts. What needs a manager&apos;s PIN is set under Permissions.</source>
        <translation>Verkauft und führt Schichten. Was die PIN eines Managers braucht, steht unter „Rechte“.</translation>
    </message>
</context>
<context>
    <name>PermissionRow</name>
    <message>
        <source>Allowed</source>
        <translation>Erlaubt</translation>
    </message>
    <message>
        <source>Needs approval</source>
        <translation>Mit Freigabe</translation>
    </message>
    <message>
        <source>Up to</source>
        <translation>Bis zu</translation>
    </message>
    <message>
        <source>Limit: %1</source>
        <translation>Grenze: %1</translation>
    </message>
</context>
<context>
    <name>PermissionsScreen</name>
    <message>
        <source>Permissions</source>
        <translation>Rechte</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Speichern</translation>
    </message>
    <message>
        <source>Cashiers</source>
        <translation>Kassierer</translation>
    </message>
    <message>
        <source>Managers</source>
        <translation>Manager</translation>
    </message>
    <message>
        <source>Beyond this, an owner approves by PIN.</source>
        <translation>Darüber hinaus gibt ein Inhaber per PIN frei.</translation>
    </message>
    <message>
        <source>Beyond this, a manager approves by PIN.</source>
        <translation>Darüber hinaus gibt ein Manager per PIN frei.</translation>
    </message>
    <message>
        <source>A manager&apos;s PIN is enough to change a price or add a product at the counter</source>
        <translation>Die PIN eines Managers genügt, um an der Kasse Preise zu ändern oder Produkte anzulegen</translation>
    </message>
</context>
<context>
    <name>PersonSheet</name>
    <message>
        <source>The two PINs differ. Type them again.</source>
        <translation>Die beiden PINs stimmen nicht überein. Geben Sie sie erneut ein.</translation>
    </message>
    <message>
        <source>The two passwords differ. Type them again.</source>
        <translation>Die beiden Passwörter stimmen nicht überein. Geben Sie sie erneut ein.</translation>
    </message>
    <message>
        <source>My PIN and password</source>
        <translation>Meine PIN, mein Passwort</translation>
    </message>
    <message>
        <source>Edit person</source>
        <translation>Person bearbeiten</translation>
    </message>
    <message>
        <source>New person</source>
        <translation>Neue Person</translation>
    </message>
    <message>
        <source>Name, as receipts show it</source>
        <translation>Name, wie er auf Bons steht</translation>
    </message>
    <message>
        <source>Cashier</source>
        <translation>Kassierer</translation>
    </message>
    <message>
        <source>Manager</source>
        <translation>Manager</translation>
    </message>
    <message>
        <source>Owner</source>
        <translation>Inhaber</translation>
    </message>
    <message>
        <source>PIN for this store, 4 to 8 digits</source>
        <translation>PIN für diese Filiale, 4–8 Ziffern</translation>
    </message>
    <message>
        <source>Unchanged</source>
        <translation>Unverändert</translation>
    </message>
    <message>
        <source>PIN again</source>
        <translation>PIN wiederholen</translation>
    </message>
    <message>
        <source>Email</source>
        <translation>E-Mail</translation>
    </message>
    <message>
        <source>A cashier with a PIN needs none</source>
        <translation>Für Kassierer mit PIN nicht nötig</translation>
    </message>
    <message>
        <source>Password, 8 characters or more</source>
        <translation>Passwort, mind. 8 Zeichen</translation>
    </message>
    <message>
        <source>Password again</source>
        <translation>Passwort wiederholen</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Speichern</translation>
    </message>
    <message>
        <source>Saving…</source>
        <translation>Wird gespeichert…</translation>
    </message>
    <message>
        <source>Only in these stores</source>
        <translation>Nur in diesen Filialen</translation>
    </message>
    <message>
        <source>All; or such as %1</source>
        <translation>Alle; oder etwa %1</translation>
    </message>
    <message>
        <source>Bookkeeper</source>
        <translation>Buchhalter</translation>
    </message>
    <message>
        <source>PIN, 4 to 8 digits</source>
        <translation>PIN, 4 bis 8 Ziffern</translation>
    </message>
    <message>
        <source>For this store</source>
        <translation>Für diese Filiale</translation>
    </message>
    <message>
        <source>For %1</source>
        <translation>Für %1</translation>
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
        <translation>Name des Geschäfts</translation>
    </message>
    <message>
        <source>Country</source>
        <translation>Land</translation>
    </message>
    <message>
        <source>Street and number</source>
        <translation>Straße und Hausnummer</translation>
    </message>
    <message>
        <source>Postcode</source>
        <translation>Postleitzahl</translation>
    </message>
    <message>
        <source>Town or city</source>
        <translation>Ort</translation>
    </message>
    <message>
        <source>Phone</source>
        <translation>Telefon</translation>
    </message>
</context>
<context>
    <name>PreferencesSheet</name>
    <message>
        <source>Language and screen</source>
        <translation>Sprache und Anzeige</translation>
    </message>
    <message>
        <source>German and Spanish are machine translations. Amounts and dates are written as in the shop&apos;s country.</source>
        <translation>Deutsch und Spanisch sind maschinell übersetzt. Beträge und Datumsangaben folgen dem Land des Geschäfts.</translation>
    </message>
    <message>
        <source>Dark colours</source>
        <translation>Dunkles Design</translation>
    </message>
    <message>
        <source>Show a keyboard when a field is tapped</source>
        <translation>Tastatur zeigen, wenn ein Feld angetippt wird</translation>
    </message>
</context>
<context>
    <name>PriceCheckSheet</name>
    <message>
        <source>Price check</source>
        <translation>Preisabfrage</translation>
    </message>
    <message>
        <source>Scan a barcode, or search by name</source>
        <translation>Barcode scannen oder nach Namen suchen</translation>
    </message>
    <message>
        <source>Scan something</source>
        <translation>Scannen Sie etwas</translation>
    </message>
    <message>
        <source>Nothing matches</source>
        <translation>Keine Treffer</translation>
    </message>
    <message>
        <source>Nothing is added to the basket.</source>
        <translation>Es kommt nichts in den Warenkorb.</translation>
    </message>
</context>
<context>
    <name>PriceSheet</name>
    <message>
        <source>Change prices</source>
        <translation>Preise ändern</translation>
    </message>
    <message>
        <source>Raise</source>
        <translation>Erhöhen</translation>
    </message>
    <message>
        <source>Lower</source>
        <translation>Senken</translation>
    </message>
    <message>
        <source>Set to</source>
        <translation>Festlegen</translation>
    </message>
    <message>
        <source>By a percentage</source>
        <translation>Prozentual</translation>
    </message>
    <message>
        <source>By an amount</source>
        <translation>Um einen Betrag</translation>
    </message>
    <message>
        <source>Percent</source>
        <translation>Prozent</translation>
    </message>
    <message>
        <source>Amount</source>
        <translation>Betrag</translation>
    </message>
    <message>
        <source>Done</source>
        <translation>Fertig</translation>
    </message>
    <message>
        <source>Change them all</source>
        <translation>Alle ändern</translation>
    </message>
    <message>
        <source>Undo that</source>
        <translation>Rückgängig</translation>
    </message>
</context>
<context>
    <name>PriceTermsFields</name>
    <message>
        <source>First day</source>
        <translation>Erster Tag</translation>
    </message>
    <message>
        <source>Last day</source>
        <translation>Letzter Tag</translation>
    </message>
    <message>
        <source>No end</source>
        <translation>Kein Ende</translation>
    </message>
    <message>
        <source>Customer group</source>
        <translation>Kundengruppe</translation>
    </message>
    <message>
        <source>Everyone</source>
        <translation>Alle Personen</translation>
    </message>
    <message>
        <source>From a quantity</source>
        <translation>Ab Menge</translation>
    </message>
    <message>
        <source>Any</source>
        <translation>Beliebig</translation>
    </message>
</context>
<context>
    <name>PrintButtons</name>
    <message>
        <source>Print</source>
        <translation>Drucken</translation>
    </message>
    <message>
        <source>Save PDF</source>
        <translation>Als PDF</translation>
    </message>
    <message>
        <source>PDF</source>
        <translation>PDF</translation>
    </message>
    <message>
        <source>Gift receipt</source>
        <translation>Geschenkbon</translation>
    </message>
</context>
<context>
    <name>PrintStatus</name>
    <message>
        <source>Try again</source>
        <translation>Erneut versuchen</translation>
    </message>
</context>
<context>
    <name>PrivacySheet</name>
    <message>
        <source>Save a copy of their data</source>
        <translation>Kopie der Daten speichern</translation>
    </message>
    <message>
        <source>Erasing takes their name and details off every till and the server. Their sales stay without a name, and invoices stay as they were issued. Points lapse. Older backups still hold everything.</source>
        <translation>Das Löschen entfernt Namen und Angaben von allen Kassen und vom Server. Die Verkäufe bleiben ohne Namen, Rechnungen bleiben wie ausgestellt. Punkte verfallen. Ältere Sicherungen enthalten weiterhin alles.</translation>
    </message>
    <message>
        <source>This cannot be undone.</source>
        <translation>Das lässt sich nicht rückgängig machen.</translation>
    </message>
    <message>
        <source>Erase</source>
        <translation>Löschen</translation>
    </message>
    <message>
        <source>Erase this customer</source>
        <translation>Diesen Kunden löschen</translation>
    </message>
    <message>
        <source>Their data</source>
        <translation>Datenschutz</translation>
    </message>
</context>
<context>
    <name>ProductBrowser</name>
    <message>
        <source>Scan a barcode, or search by name</source>
        <translation>Barcode scannen oder nach Namen suchen</translation>
    </message>
    <message>
        <source>Clear the search</source>
        <translation>Suche leeren</translation>
    </message>
    <message>
        <source>No products yet</source>
        <translation>Noch keine Artikel</translation>
    </message>
    <message>
        <source>Import your old till&apos;s export, or any spreadsheet, and they appear here.</source>
        <translation>Importieren Sie den Export Ihrer alten Kasse oder eine beliebige Tabelle, dann erscheinen sie hier.</translation>
    </message>
    <message>
        <source>Import products</source>
        <translation>Artikel importieren</translation>
    </message>
    <message>
        <source>Nothing matches</source>
        <translation>Keine Treffer</translation>
    </message>
    <message>
        <source>This category is empty. Choose another.</source>
        <translation>Diese Kategorie ist leer. Wählen Sie eine andere.</translation>
    </message>
    <message>
        <source>Try the start of any word in the product&apos;s name, or its SKU.</source>
        <translation>Versuchen Sie den Anfang eines Worts aus dem Artikelnamen oder die Artikelnummer.</translation>
    </message>
    <message>
        <source>More</source>
        <translation>Mehr</translation>
    </message>
    <message>
        <source>Show all categories</source>
        <translation>Alle Kategorien zeigen</translation>
    </message>
    <message>
        <source>Price check</source>
        <translation>Preisabfrage</translation>
    </message>
</context>
<context>
    <name>ProductDetailSheet</name>
    <message>
        <source>No movements</source>
        <translation>Keine Bewegungen</translation>
    </message>
    <message>
        <source>Its sales, deliveries and counts in this store show here.</source>
        <translation>Hier stehen seine Verkäufe, Lieferungen und Zählungen in dieser Filiale.</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Export</translation>
    </message>
    <message>
        <source>No variants</source>
        <translation>Keine Varianten</translation>
    </message>
    <message>
        <source>Sizes or colours of one product share a tile, and each has its own price, barcodes and stock.</source>
        <translation>Größen oder Farben eines Artikels teilen sich eine Kachel; Preis, Barcodes und Bestand hat jede für sich.</translation>
    </message>
    <message>
        <source>Sizes and colours</source>
        <translation>Größen und Farben</translation>
    </message>
    <message>
        <source>New variant</source>
        <translation>Neue Variante</translation>
    </message>
</context>
<context>
    <name>ProductFilters</name>
    <message>
        <source>Any stock</source>
        <translation>Jeder Bestand</translation>
    </message>
    <message>
        <source>Running low</source>
        <translation>Wird knapp</translation>
    </message>
    <message>
        <source>Out of stock</source>
        <translation>Ausverkauft</translation>
    </message>
    <message>
        <source>Not counted</source>
        <translation>Nicht geführt</translation>
    </message>
    <message>
        <source>Ticked: %1</source>
        <translation>Angehakt: %1</translation>
    </message>
</context>
<context>
    <name>ProductPricesSheet</name>
    <message>
        <source>Prices</source>
        <translation>Preise</translation>
    </message>
    <message>
        <source>History</source>
        <translation>Verlauf</translation>
    </message>
    <message>
        <source>No changes yet</source>
        <translation>Noch keine Änderungen</translation>
    </message>
    <message>
        <source>Take this price away</source>
        <translation>Diesen Preis entfernen</translation>
    </message>
    <message>
        <source>Price</source>
        <translation>Preis</translation>
    </message>
    <message>
        <source>With a last day, a group or a quantity it is a special price, which counts where it is lower. Otherwise it is the regular price from its first day.</source>
        <translation>Mit letztem Tag, Gruppe oder Menge ist es ein Sonderpreis, der gilt, wo er niedriger ist. Sonst ist es ab dem ersten Tag der Normalpreis.</translation>
    </message>
    <message>
        <source>Set this price</source>
        <translation>Diesen Preis festlegen</translation>
    </message>
</context>
<context>
    <name>ProductRules</name>
    <message>
        <source>Minimum age</source>
        <translation>Mindestalter</translation>
    </message>
    <message>
        <source>As its category</source>
        <translation>Wie die Kategorie</translation>
    </message>
    <message>
        <source>Deposit, for each piece</source>
        <translation>Pfand je Stück</translation>
    </message>
    <message>
        <source>Never discounted</source>
        <translation>Nie rabattiert</translation>
    </message>
    <message>
        <source>Modifiers</source>
        <translation>Extras</translation>
    </message>
    <message>
        <source>Deposits and levies</source>
        <translation>Pfand und Abgaben</translation>
    </message>
    <message>
        <source>Tare: the packaging that a scale weighs too, in %1</source>
        <translation>Tara: die Verpackung, die eine Waage mitwiegt, in %1</translation>
    </message>
</context>
<context>
    <name>ProductSheet</name>
    <message>
        <source>Edit product</source>
        <translation>Artikel bearbeiten</translation>
    </message>
    <message>
        <source>New variant</source>
        <translation>Neue Variante</translation>
    </message>
    <message>
        <source>New product</source>
        <translation>Neuer Artikel</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>Variant</source>
        <translation>Variante</translation>
    </message>
    <message>
        <source>For example: Blue, Large</source>
        <translation>z. B. Blau, Groß</translation>
    </message>
    <message>
        <source>Price</source>
        <translation>Preis</translation>
    </message>
    <message>
        <source>Asked at the till</source>
        <translation>An der Kasse</translation>
    </message>
    <message>
        <source>Cost, before tax</source>
        <translation>EK-Preis, netto</translation>
    </message>
    <message>
        <source>Sold by the</source>
        <translation>Verkauf pro</translation>
    </message>
    <message>
        <source>Piece; or kg</source>
        <translation>Stück; oder kg</translation>
    </message>
    <message>
        <source>Stock in this store</source>
        <translation>Filialbestand</translation>
    </message>
    <message>
        <source>Not counted</source>
        <translation>Nicht geführt</translation>
    </message>
    <message>
        <source>Reorder at</source>
        <translation>Meldebestand</translation>
    </message>
    <message>
        <source>SKU</source>
        <translation>Artikelnr.</translation>
    </message>
    <message>
        <source>Made for you</source>
        <translation>Automatisch</translation>
    </message>
    <message>
        <source>Barcodes, with commas between</source>
        <translation>Barcodes, durch Kommas getrennt</translation>
    </message>
    <message>
        <source>Scan or type</source>
        <translation>Scannen oder eingeben</translation>
    </message>
    <message>
        <source>Category</source>
        <translation>Kategorie</translation>
    </message>
    <message>
        <source>Supplier</source>
        <translation>Lieferant</translation>
    </message>
    <message>
        <source>A favourite</source>
        <translation>Favorit</translation>
    </message>
    <message>
        <source>Description</source>
        <translation>Beschreibung</translation>
    </message>
    <message>
        <source>Photo</source>
        <translation>Foto</translation>
    </message>
    <message>
        <source>Pictures (*.jpg *.jpeg *.png *.JPG *.JPEG *.PNG)</source>
        <translation>Bilder (*.jpg *.jpeg *.png *.JPG *.JPEG *.PNG)</translation>
    </message>
    <message>
        <source>Remove the photo</source>
        <translation>Foto entfernen</translation>
    </message>
    <message>
        <source>It goes off sale on every till. Past sales stay.</source>
        <translation>Er wird an allen Kassen aus dem Verkauf genommen. Bisherige Verkäufe bleiben.</translation>
    </message>
    <message>
        <source>Delete it</source>
        <translation>Löschen</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Löschen</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Speichern</translation>
    </message>
    <message>
        <source>Sold in parts too</source>
        <translation>Auch in Teilen</translation>
    </message>
    <message>
        <source>Sold only whole</source>
        <translation>Nur ganz</translation>
    </message>
    <message>
        <source>In parts only if measured</source>
        <translation>Teilmengen nur mit Einheit</translation>
    </message>
    <message>
        <source>Make one</source>
        <translation>Erzeugen</translation>
    </message>
    <message>
        <source>Brand</source>
        <translation>Marke</translation>
    </message>
    <message>
        <source>Supplier&apos;s code</source>
        <translation>Nr. beim Lieferanten</translation>
    </message>
    <message>
        <source>Case size</source>
        <translation>Gebinde</translation>
    </message>
    <message>
        <source>Last paid, before tax</source>
        <translation>Zuletzt bezahlt, netto</translation>
    </message>
</context>
<context>
    <name>ProductsScreen</name>
    <message>
        <source>Stock history</source>
        <translation>Bestandsverlauf</translation>
    </message>
    <message>
        <source>Variants</source>
        <translation>Varianten</translation>
    </message>
    <message>
        <source>Edit</source>
        <translation>Bearbeiten</translation>
    </message>
    <message>
        <source>Find a product</source>
        <translation>Artikel suchen</translation>
    </message>
    <message>
        <source>Name, SKU or barcode</source>
        <translation>Name, Artikelnr. oder Barcode</translation>
    </message>
    <message>
        <source>New product</source>
        <translation>Neuer Artikel</translation>
    </message>
    <message>
        <source>Prices</source>
        <translation>Preise</translation>
    </message>
    <message>
        <source>Labels</source>
        <translation>Etiketten</translation>
    </message>
    <message>
        <source>No products yet</source>
        <translation>Noch keine Artikel</translation>
    </message>
    <message>
        <source>Nothing matches</source>
        <translation>Keine Treffer</translation>
    </message>
    <message>
        <source>Barcodes</source>
        <translation>Barcodes</translation>
    </message>
    <message>
        <source>Its prices</source>
        <translation>Preise des Artikels</translation>
    </message>
    <message>
        <source>Change many</source>
        <translation>Viele ändern</translation>
    </message>
    <message>
        <source>Add one with the + above, or bring in many under Import.</source>
        <translation>Legen Sie oben mit + einen an, oder holen Sie viele über Import.</translation>
    </message>
</context>
<context>
    <name>PurchasingScreen</name>
    <message>
        <source>New order</source>
        <translation>Neue Bestellung</translation>
    </message>
    <message>
        <source>Orders</source>
        <translation>Bestellungen</translation>
    </message>
</context>
<context>
    <name>QObject</name>
    <message>
        <source>see the audit trail</source>
        <translation>das Prüfprotokoll einsehen</translation>
    </message>
    <message>
        <source>approved by %1</source>
        <translation>freigegeben von %1</translation>
    </message>
    <message>
        <source>List this store&apos;s audit trail, newest first.</source>
        <translation>Das Prüfprotokoll dieser Filiale auflisten, Neuestes zuerst.</translation>
    </message>
    <message>
        <source>One of %1.</source>
        <translation>Zur Wahl: %1.</translation>
    </message>
    <message>
        <source>Who did it or approved it.</source>
        <translation>Wer es getan oder freigegeben hat.</translation>
    </message>
    <message>
        <source>From that business day, such as 2026-03-14.</source>
        <translation>Ab diesem Geschäftstag, etwa 2026-03-14.</translation>
    </message>
    <message>
        <source>Also what has been reviewed.</source>
        <translation>Auch bereits Geprüftes.</translation>
    </message>
    <message>
        <source>Mark items of the audit trail as reviewed.</source>
        <translation>Einträge des Prüfprotokolls als geprüft markieren.</translation>
    </message>
    <message>
        <source>Expected an object with the fields %1.</source>
        <translation>Erwartet wird ein Objekt mit den Feldern %1.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a field here. Use %2.</source>
        <translation>„%1“ ist hier kein Feld. Verwenden Sie %2.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; must be a string, in quotes.</source>
        <translation>„%1“ muss eine Zeichenkette in Anführungszeichen sein.</translation>
    </message>
    <message>
        <source>A line names either a &quot;sku&quot; or a &quot;barcode&quot;, or is a &quot;misc&quot; item.</source>
        <translation>Eine Position nennt entweder „sku“ oder „barcode“ oder ist ein „misc“-Artikel.</translation>
    </message>
    <message>
        <source>No product has the SKU &quot;%1&quot;.</source>
        <translation>Kein Artikel hat die Artikelnummer „%1“.</translation>
    </message>
    <message>
        <source>A &quot;misc&quot; item needs a &quot;price&quot;, and has no &quot;sku&quot; or &quot;barcode&quot;.</source>
        <translation>Ein „misc“-Artikel braucht „price“ und hat weder „sku“ noch „barcode“.</translation>
    </message>
    <message>
        <source>The note</source>
        <translation>Die Notiz</translation>
    </message>
    <message>
        <source>That label is for one piece, and says how much it is. Leave out &quot;qty&quot;.</source>
        <translation>Dieses Etikett gilt für ein Stück und nennt dessen Menge oder Preis. Lassen Sie „qty“ weg.</translation>
    </message>
    <message>
        <source>A basket is one JSON object on one line (%1).</source>
        <translation>Ein Warenkorb ist ein JSON-Objekt in einer Zeile (%1).</translation>
    </message>
    <message>
        <source>this is an array</source>
        <translation>dies ist ein Array</translation>
    </message>
    <message>
        <source>A basket needs an array of &quot;lines&quot;, and may have one of &quot;payments&quot;.</source>
        <translation>Ein Warenkorb braucht ein Array „lines“ und kann ein Array „payments“ haben.</translation>
    </message>
    <message>
        <source>No customer has the id &quot;%1&quot;.</source>
        <translation>Kein Kunde hat die ID „%1“.</translation>
    </message>
    <message>
        <source>Item %1: %2</source>
        <translation>Position %1: %2</translation>
    </message>
    <message>
        <source>ask</source>
        <translation>Eingabe</translation>
    </message>
    <message>
        <source>Give one of --search, --category and --all.</source>
        <translation>Geben Sie genau eine der Optionen --search, --category und --all an.</translation>
    </message>
    <message>
        <source>There is no category &quot;%1&quot;.</source>
        <translation>Es gibt keine Kategorie „%1“.</translation>
    </message>
    <message>
        <source>List the products on sale, with price and stock.</source>
        <translation>Die Artikel im Verkauf auflisten, mit Preis und Bestand.</translation>
    </message>
    <message>
        <source>Only those that are low on stock.</source>
        <translation>Nur solche mit knappem Bestand.</translation>
    </message>
    <message>
        <source>Add a product.
The fields are those of &quot;product set&quot;. Without a SKU it is given one.</source>
        <translation>Einen Artikel anlegen.
Die Felder sind die von „product set“. Fehlt die Artikelnummer, wird eine vergeben.</translation>
    </message>
    <message>
        <source>Change a product.
The fields are %1, and the shop&apos;s own. An empty price is asked for at the till, a barcode is added to those that it has, and a photo is a file&apos;s path.</source>
        <translation>Einen Artikel ändern.
Die Felder sind %1 sowie die eigenen des Geschäfts. Ein leerer Preis wird an der Kasse abgefragt, ein Barcode kommt zu den vorhandenen hinzu, und ein Foto ist ein Dateipfad.</translation>
    </message>
    <message>
        <source>Change many prices at once.</source>
        <translation>Viele Preise auf einmal ändern.</translation>
    </message>
    <message>
        <source>Such as +10%, -0.50 or =2.00.</source>
        <translation>Etwa +10%, -0.50 oder =2.00.</translation>
    </message>
    <message>
        <source>To a step such as 0.05, or to an ending such as x.99.</source>
        <translation>Auf einen Schritt wie 0.05 oder eine Endung wie x.99.</translation>
    </message>
    <message>
        <source>Of the products in this category.</source>
        <translation>Für die Artikel dieser Kategorie.</translation>
    </message>
    <message>
        <source>Of every product.</source>
        <translation>Für alle Artikel.</translation>
    </message>
    <message>
        <source>Take a product and its barcodes off sale. Its sales stay.</source>
        <translation>Einen Artikel samt Barcodes aus dem Verkauf nehmen. Seine Verkäufe bleiben.</translation>
    </message>
    <message>
        <source>No customer has the id %1.</source>
        <translation>Kein Kunde hat die ID %1.</translation>
    </message>
    <message>
        <source>List the customers.</source>
        <translation>Die Kunden auflisten.</translation>
    </message>
    <message>
        <source>Only those with words that start so, or with these digits in their phone number.</source>
        <translation>Nur solche mit Wörtern, die so beginnen, oder mit diesen Ziffern in der Telefonnummer.</translation>
    </message>
    <message>
        <source>Change a customer.</source>
        <translation>Einen Kunden ändern.</translation>
    </message>
    <message>
        <source>--column takes a heading or a column&apos;s number, then =, then one of %1.</source>
        <translation>--column erwartet eine Überschrift oder Spaltennummer, dann =, dann eines von %1.</translation>
    </message>
    <message>
        <source>import a file</source>
        <translation>eine Datei importieren</translation>
    </message>
    <message>
        <source>%L1 of %L2 rows</source>
        <translation>%L1 von %L2 Zeilen</translation>
    </message>
    <message>
        <source>Dry run, nothing saved: %1</source>
        <translation>Probelauf, nichts gespeichert: %1</translation>
    </message>
    <message>
        <source>--%1 takes a date such as 2026-03-14.</source>
        <translation>--%1 erwartet ein Datum wie 2026-03-14.</translation>
    </message>
    <message>
        <source>Saved as %1.</source>
        <translation>Gespeichert als %1.</translation>
    </message>
    <message>
        <source>Report what would happen, and save nothing.</source>
        <translation>Zeigen, was geschehen würde, und nichts speichern.</translation>
    </message>
    <message>
        <source>Say what a column holds, as in &quot;Amount=price&quot;. It may be repeated.</source>
        <translation>Angeben, was eine Spalte enthält, etwa „Betrag=price“. Mehrfach möglich.</translation>
    </message>
    <message>
        <source>Whose price and stock to take, from a file that has several locations.</source>
        <translation>Der Standort, dessen Preis und Bestand gelten, wenn die Datei mehrere hat.</translation>
    </message>
    <message>
        <source>The workbook&apos;s sheet to read.</source>
        <translation>Das zu lesende Blatt der Arbeitsmappe.</translation>
    </message>
    <message>
        <source>The code page of a file that is not Unicode, such as windows-1250.</source>
        <translation>Die Codepage einer Datei, die nicht in Unicode ist, etwa windows-1250.</translation>
    </message>
    <message>
        <source>Write a list as CSV, or as a workbook if FILE ends in .xlsx.
The lists are %1.</source>
        <translation>Eine Liste als CSV schreiben, oder als Arbeitsmappe, wenn FILE auf .xlsx endet.
Die Listen sind %1.</translation>
    </message>
    <message>
        <source>The first business day (default: all history).</source>
        <translation>Der erste Geschäftstag (Standard: von Anfang an).</translation>
    </message>
    <message>
        <source>The last business day (default: today).</source>
        <translation>Der letzte Geschäftstag (Standard: heute).</translation>
    </message>
    <message>
        <source>Ask the server, for all stores.</source>
        <translation>Den Server abfragen, für alle Filialen.</translation>
    </message>
    <message>
        <source>Ask the server, for this store.</source>
        <translation>Den Server abfragen, für diese Filiale.</translation>
    </message>
    <message>
        <source>Write it to this CSV or XLSX file.</source>
        <translation>In diese CSV- oder XLSX-Datei schreiben.</translation>
    </message>
    <message>
        <source>Save a photo or a delivery note, fetching it if need be.</source>
        <translation>Ein Foto oder einen Lieferschein speichern und dazu bei Bedarf herunterladen.</translation>
    </message>
    <message>
        <source>Keep it safe. It cannot be shown again.</source>
        <translation>Bewahren Sie ihn sicher auf. Er kann nicht noch einmal angezeigt werden.</translation>
    </message>
    <message>
        <source>List the API keys.</source>
        <translation>Die API-Schlüssel auflisten.</translation>
    </message>
    <message>
        <source>Make an API key for another system.</source>
        <translation>Einen API-Schlüssel für ein anderes System erstellen.</translation>
    </message>
    <message>
        <source>Let it change data as well as read it.</source>
        <translation>Er darf Daten nicht nur lesen, sondern auch ändern.</translation>
    </message>
    <message>
        <source>End an API key for good.</source>
        <translation>Einen API-Schlüssel endgültig deaktivieren.</translation>
    </message>
    <message>
        <source>The Evertill till, for scripts. The password comes from EVERTILL_PASSWORD or a prompt.
Exit status: 0 done, 1 refused or failed, 2 wrong usage, 3 server unreachable.</source>
        <translation>Die Evertill-Kasse für Skripte. Das Passwort kommt aus EVERTILL_PASSWORD oder wird abgefragt.
Exit-Status: 0 erledigt, 1 abgelehnt oder fehlgeschlagen, 2 falscher Aufruf, 3 Server nicht erreichbar.</translation>
    </message>
    <message>
        <source>The till&apos;s data folder (default: ~/.local/share/evertill).</source>
        <translation>Der Datenordner der Kasse (Standard: ~/.local/share/evertill).</translation>
    </message>
    <message>
        <source>A file of 64 hex digits that replaces the system keychain.</source>
        <translation>Eine Datei mit 64 Hexadezimalziffern, die den Schlüsselbund des Systems ersetzt.</translation>
    </message>
    <message>
        <source>Who signs in.</source>
        <translation>Wer sich anmeldet.</translation>
    </message>
    <message>
        <source>Sign in with a PIN, from EVERTILL_PIN or a prompt. --user may then be a name.</source>
        <translation>Mit einer PIN anmelden, aus EVERTILL_PIN oder per Abfrage. --user darf dann ein Name sein.</translation>
    </message>
    <message>
        <source>The manager who approves a cashier&apos;s refunds, discounts and prices, with a PIN from EVERTILL_APPROVER_PIN or a prompt.</source>
        <translation>Der Manager, der Erstattungen, Rabatte und Preise eines Kassierers freigibt, mit einer PIN aus EVERTILL_APPROVER_PIN oder per Abfrage.</translation>
    </message>
    <message>
        <source>Recovery code</source>
        <translation>Wiederherstellungscode</translation>
    </message>
    <message>
        <source>There is no till in %1. Make one with &quot;init&quot; or &quot;join&quot;.</source>
        <translation>In %1 gibt es keine Kasse. Legen Sie mit „init“ oder „join“ eine an.</translation>
    </message>
    <message>
        <source>Add --passphrase or --key-file FILE.</source>
        <translation>Ergänzen Sie --passphrase oder --key-file FILE.</translation>
    </message>
    <message>
        <source>Write down this till&apos;s recovery code, and keep it away from the till. It opens the data if the key is ever lost.
  %1</source>
        <translation>Schreiben Sie den Wiederherstellungscode dieser Kasse auf und bewahren Sie ihn nicht bei der Kasse auf. Er öffnet die Daten, falls der Schlüssel verloren geht.
  %1</translation>
    </message>
    <message>
        <source>PIN of %1</source>
        <translation>PIN von %1</translation>
    </message>
    <message>
        <source>This till knows nobody called %1. If they are new, sync first.</source>
        <translation>Diese Kasse kennt niemanden namens %1. Ist die Person neu, synchronisieren Sie zuerst.</translation>
    </message>
    <message>
        <source>Several people are called %1. Give an email or an id.</source>
        <translation>Mehrere Personen heißen %1. Geben Sie eine E-Mail-Adresse oder eine ID an.</translation>
    </message>
    <message>
        <source>Give --key-file or --passphrase, not both.</source>
        <translation>Geben Sie --key-file oder --passphrase an, nicht beides.</translation>
    </message>
    <message>
        <source>New passphrase</source>
        <translation>Neue Passphrase</translation>
    </message>
    <message>
        <source>Passphrase</source>
        <translation>Passphrase</translation>
    </message>
    <message>
        <source>Password for %1</source>
        <translation>Passwort für %1</translation>
    </message>
    <message>
        <source>This shop has no store &quot;%1&quot;.</source>
        <translation>Dieses Geschäft hat keine Filiale „%1“.</translation>
    </message>
    <message>
        <source>New password</source>
        <translation>Neues Passwort</translation>
    </message>
    <message>
        <source>New PIN</source>
        <translation>Neue PIN</translation>
    </message>
    <message>
        <source>list the staff</source>
        <translation>das Personal auflisten</translation>
    </message>
    <message>
        <source>change the staff</source>
        <translation>das Personal verwalten</translation>
    </message>
    <message>
        <source>%1 can now sign in with the new password.</source>
        <translation>%1 kann sich jetzt mit dem neuen Passwort anmelden.</translation>
    </message>
    <message>
        <source>To sign in with. A cashier with a PIN needs none.</source>
        <translation>Zum Anmelden. Für Kassierer mit PIN nicht nötig.</translation>
    </message>
    <message>
        <source>Set a PIN for this store, from EVERTILL_NEW_PIN or a prompt.</source>
        <translation>Eine PIN für diese Filiale festlegen, aus EVERTILL_NEW_PIN oder per Abfrage.</translation>
    </message>
    <message>
        <source>Their new name.</source>
        <translation>Der neue Name.</translation>
    </message>
    <message>
        <source>Set a password, from EVERTILL_NEW_PASSWORD or a prompt.</source>
        <translation>Ein Passwort festlegen, aus EVERTILL_NEW_PASSWORD oder per Abfrage.</translation>
    </message>
    <message>
        <source>Remove their PIN in this store.</source>
        <translation>Die PIN in dieser Filiale entfernen.</translation>
    </message>
    <message>
        <source>List the staff.</source>
        <translation>Das Personal auflisten.</translation>
    </message>
    <message>
        <source>Add someone, as a cashier unless --role says otherwise.
With --email, their password comes from EVERTILL_NEW_PASSWORD or a prompt.</source>
        <translation>Eine Person anlegen, als Kassierer, sofern --role nichts anderes sagt.
Mit --email kommt das Passwort aus EVERTILL_NEW_PASSWORD oder wird abgefragt.</translation>
    </message>
    <message>
        <source>Change someone, named by email, name or id.</source>
        <translation>Eine Person ändern, angegeben per E-Mail-Adresse, Name oder ID.</translation>
    </message>
    <message>
        <source>End someone&apos;s access. Their sales stay.</source>
        <translation>Den Zugang einer Person deaktivieren. Ihre Verkäufe bleiben.</translation>
    </message>
    <message>
        <source>Give someone their access back.</source>
        <translation>Den Zugang einer Person reaktivieren.</translation>
    </message>
    <message>
        <source>Unlock a PIN on this till.</source>
        <translation>Eine PIN an dieser Kasse entsperren.</translation>
    </message>
    <message>
        <source>Give --user, the owner of a shop with no server, a new password.
It reads EVERTILL_RECOVERY_CODE and EVERTILL_NEW_PASSWORD, or asks.</source>
        <translation>Für --user, den Inhaber eines Geschäfts ohne Server, ein neues Passwort festlegen.
Liest EVERTILL_RECOVERY_CODE und EVERTILL_NEW_PASSWORD oder fragt nach.</translation>
    </message>
    <message>
        <source>    before: %1</source>
        <translation>    vorher: %1</translation>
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
        <translation>Konflikte einsehen</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a side. Use server or till.</source>
        <translation>„%1“ ist keine Seite. Verwenden Sie server oder till.</translation>
    </message>
    <message>
        <source>--%1 takes a field, &quot;=&quot; and its side or value.</source>
        <translation>--%1 erwartet ein Feld, „=“ und dessen Seite oder Wert.</translation>
    </message>
    <message>
        <source>see notices</source>
        <translation>Hinweise einsehen</translation>
    </message>
    <message>
        <source>List the changes from two tills that wait for a decision.</source>
        <translation>Die Änderungen von zwei Kassen auflisten, die auf eine Entscheidung warten.</translation>
    </message>
    <message>
        <source>List past decisions instead.</source>
        <translation>Stattdessen frühere Entscheidungen auflisten.</translation>
    </message>
    <message>
        <source>Settle conflicts.
Two products with one SKU become one, with the values of the side that is kept. Of two with one barcode, that side keeps it.</source>
        <translation>Konflikte klären.
Zwei Artikel mit derselben Artikelnummer werden zusammengeführt, mit den Werten der gewählten Seite. Bei zweien mit demselben Barcode behält ihn diese Seite.</translation>
    </message>
    <message>
        <source>&quot;server&quot;, whose value is in use, or &quot;till&quot;, whose value is not.</source>
        <translation>„server“, dessen Wert gilt, oder „till“, dessen Wert nicht gilt.</translation>
    </message>
    <message>
        <source>The other side for one field. It may be repeated.</source>
        <translation>Für ein Feld die andere Seite. Mehrfach möglich.</translation>
    </message>
    <message>
        <source>A new value for one field. It may be repeated.</source>
        <translation>Ein neuer Wert für ein Feld. Mehrfach möglich.</translation>
    </message>
    <message>
        <source>Two products with one barcode become one.</source>
        <translation>Zwei Artikel mit demselben Barcode werden zusammengeführt.</translation>
    </message>
    <message>
        <source>Two products with one SKU are different, and the second gets this.</source>
        <translation>Zwei Artikel mit derselben Artikelnummer sind verschieden, und der zweite erhält diese.</translation>
    </message>
    <message>
        <source>List parked entries, double refunds, negative stock and wrong clocks.
With --json, a parked entry comes whole.</source>
        <translation>Zurückgestellte Einträge, doppelte Erstattungen, negative Bestände und falsch gehende Uhren auflisten.
Mit --json wird ein zurückgestellter Eintrag vollständig ausgegeben.</translation>
    </message>
    <message>
        <source>The baskets cannot be read (%1).</source>
        <translation>Die Warenkörbe können nicht gelesen werden (%1).</translation>
    </message>
    <message>
        <source>%1 cannot be read (%2).</source>
        <translation>%1 kann nicht gelesen werden (%2).</translation>
    </message>
    <message>
        <source>The baskets are in UTF-16. Save them as UTF-8.</source>
        <translation>Die Warenkörbe sind in UTF-16. Speichern Sie sie als UTF-8.</translation>
    </message>
    <message>
        <source>error: line %1 was not sold. %2</source>
        <translation>Fehler: Zeile %1 wurde nicht verkauft. %2</translation>
    </message>
    <message>
        <source>--line takes a line&apos;s number and a quantity, such as 2=1.</source>
        <translation>--line erwartet eine Positionsnummer und eine Menge, etwa 2=1.</translation>
    </message>
    <message>
        <source>This till holds no receipt %1. If another till made it, sync first.</source>
        <translation>Diese Kasse hat keinen Bon %1. Stammt er von einer anderen Kasse, synchronisieren Sie zuerst.</translation>
    </message>
    <message>
        <source>Several sales have that number. Name one by its id: %1.</source>
        <translation>Mehrere Verkäufe haben diese Nummer. Geben Sie einen mit seiner ID an: %1.</translation>
    </message>
    <message>
        <source>%1 has no line %2.</source>
        <translation>%1 hat keine Position %2.</translation>
    </message>
    <message>
        <source>Refund some lines of a sale, or all that is left, to the original tender.</source>
        <translation>Einzelne Positionen eines Verkaufs oder den ganzen Rest über die ursprüngliche Zahlart erstatten.</translation>
    </message>
    <message>
        <source>That quantity of that line, from 1. It may be repeated.</source>
        <translation>Diese Menge dieser Position, gezählt ab 1. Mehrfach möglich.</translation>
    </message>
    <message>
        <source>Do not put the goods back in stock.</source>
        <translation>Die Ware nicht in den Bestand zurückbuchen.</translation>
    </message>
    <message>
        <source>Print a copy of a receipt.</source>
        <translation>Eine Bonkopie ausgeben.</translation>
    </message>
    <message>
        <source>List the sales and refunds that this till holds, oldest first.</source>
        <translation>Die Verkäufe und Erstattungen auf dieser Kasse auflisten, älteste zuerst.</translation>
    </message>
    <message>
        <source>No scale labels are read.</source>
        <translation>Es werden keine Waagenetiketten gelesen.</translation>
    </message>
    <message>
        <source>Show or set how scales lay out their labels.
LAYOUT is one of %1, patterns such as 20IIIIIPPP.PP, or empty for none.</source>
        <translation>Den Aufbau der Waagenetiketten anzeigen oder festlegen.
LAYOUT ist eines von %1, besteht aus Mustern wie 20IIIIIPPP.PP oder ist leer für keine.</translation>
    </message>
    <message>
        <source>New password for %1</source>
        <translation>Neues Passwort für %1</translation>
    </message>
    <message>
        <source>This is till %1 of %2.</source>
        <translation>Dies ist Kasse %1 von %2.</translation>
    </message>
    <message>
        <source>Joined as till %1 of %2.</source>
        <translation>Verbunden als Kasse %1 von %2.</translation>
    </message>
    <message>
        <source>Made a demo shop. Sign in as %1 with the password %2.</source>
        <translation>Demo-Geschäft angelegt. Melden Sie sich als %1 mit dem Passwort %2 an.</translation>
    </message>
    <message>
        <source>The till opens again.</source>
        <translation>Die Kasse lässt sich wieder öffnen.</translation>
    </message>
    <message>
        <source>Saved to %1.</source>
        <translation>Gespeichert unter %1.</translation>
    </message>
    <message>
        <source>Restored till %1 of %2. If it has a server, sync before selling.</source>
        <translation>Kasse %1 von %2 wurde wiederhergestellt. Hat sie einen Server, synchronisieren Sie vor dem Verkaufen.</translation>
    </message>
    <message>
        <source>Keep the key under a passphrase, from EVERTILL_PASSPHRASE or a prompt.</source>
        <translation>Den Schlüssel mit einer Passphrase schützen, aus EVERTILL_PASSPHRASE oder per Abfrage.</translation>
    </message>
    <message>
        <source>Make a shop that works alone, with --user as its owner.</source>
        <translation>Ein Geschäft ohne Server anlegen, mit --user als Inhaber.</translation>
    </message>
    <message>
        <source>The shop&apos;s name.</source>
        <translation>Der Name des Geschäfts.</translation>
    </message>
    <message>
        <source>A short code that starts each receipt number, such as MAIN.</source>
        <translation>Ein Kürzel, mit dem jede Bonnummer beginnt, etwa MAIN.</translation>
    </message>
    <message>
        <source>Its ISO code, such as GBP.</source>
        <translation>Der ISO-Code der Währung, etwa EUR.</translation>
    </message>
    <message>
        <source>Such as Europe/London.</source>
        <translation>Etwa Europe/Berlin.</translation>
    </message>
    <message>
        <source>Tax is inside prices, not added to them.</source>
        <translation>Die Steuer ist in den Preisen enthalten und wird nicht aufgeschlagen.</translation>
    </message>
    <message>
        <source>How tax rounds: half-up (the default) or half-even.</source>
        <translation>Wie die Steuer gerundet wird: half-up (Standard) oder half-even.</translation>
    </message>
    <message>
        <source>The smallest coin, such as 0.05.</source>
        <translation>Die kleinste Münze, etwa 0.05.</translation>
    </message>
    <message>
        <source>The owner&apos;s name, for receipts.</source>
        <translation>Der Name des Inhabers, für Bons.</translation>
    </message>
    <message>
        <source>The server&apos;s address.</source>
        <translation>Die Adresse des Servers.</translation>
    </message>
    <message>
        <source>A one-time code from evertill-server.</source>
        <translation>Ein Einmalcode von evertill-server.</translation>
    </message>
    <message>
        <source>Make a demo shop with a few days of sales.</source>
        <translation>Ein Demo-Geschäft mit Verkäufen einiger Tage anlegen.</translation>
    </message>
    <message>
        <source>Make an encrypted backup now. The window and &quot;end-of-day&quot; make one each day.</source>
        <translation>Jetzt eine verschlüsselte Sicherung erstellen. Das Fenster und „end-of-day“ erstellen täglich eine.</translation>
    </message>
    <message>
        <source>From now on, put them in this folder (owners only). Empty for the data folder.</source>
        <translation>Sicherungen künftig in diesem Ordner ablegen (nur Inhaber). Leer für den Datenordner.</translation>
    </message>
    <message>
        <source>Make an empty folder the till that made that backup.
Its recovery code comes from EVERTILL_RECOVERY_CODE or a prompt.</source>
        <translation>Einen leeren Ordner zu der Kasse machen, von der die Sicherung stammt.
Ihr Wiederherstellungscode kommt aus EVERTILL_RECOVERY_CODE oder wird abgefragt.</translation>
    </message>
    <message>
        <source>Open a till whose key is lost, and keep the key anew.
The code comes from EVERTILL_RECOVERY_CODE or a prompt. The key goes to the keychain, --key-file or --passphrase.</source>
        <translation>Eine Kasse öffnen, deren Schlüssel verloren ist, und den Schlüssel neu ablegen.
Der Code kommt aus EVERTILL_RECOVERY_CODE oder wird abgefragt. Der Schlüssel wird im Schlüsselbund, mit --key-file oder mit --passphrase abgelegt.</translation>
    </message>
    <message>
        <source>%1 looks like a barcode. If it is an amount, write it as %1.0.</source>
        <translation>%1 sieht aus wie ein Barcode. Ist es ein Betrag, schreiben Sie %1.0.</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Offen</translation>
    </message>
    <message>
        <source>No shift is open on this till. &quot;shifts&quot; lists the closed ones.</source>
        <translation>An dieser Kasse ist keine Schicht offen. „shifts“ listet die geschlossenen auf.</translation>
    </message>
    <message>
        <source>%1 paid in.</source>
        <translation>%1 eingelegt.</translation>
    </message>
    <message>
        <source>%1 paid out.</source>
        <translation>%1 entnommen.</translation>
    </message>
    <message>
        <source>Recorded.</source>
        <translation>Erfasst.</translation>
    </message>
    <message>
        <source>What it is for.</source>
        <translation>Der Verwendungszweck.</translation>
    </message>
    <message>
        <source>Open a shift on this till.</source>
        <translation>Eine Schicht an dieser Kasse öffnen.</translation>
    </message>
    <message>
        <source>The cash in the drawer (default: 0).</source>
        <translation>Das Bargeld in der Lade (Standard: 0).</translation>
    </message>
    <message>
        <source>Record cash put into the drawer.</source>
        <translation>Eine Bareinlage in die Lade erfassen.</translation>
    </message>
    <message>
        <source>Record cash taken out of the drawer.</source>
        <translation>Eine Barentnahme aus der Lade erfassen.</translation>
    </message>
    <message>
        <source>Record that the drawer was opened with no sale.</source>
        <translation>Erfassen, dass die Lade ohne Verkauf geöffnet wurde.</translation>
    </message>
    <message>
        <source>Close the open shift, and print its Z report.</source>
        <translation>Die offene Schicht schließen und ihren Z-Bericht ausgeben.</translation>
    </message>
    <message>
        <source>The cash in the drawer, float included.</source>
        <translation>Das Bargeld in der Lade, samt Anfangsbestand.</translation>
    </message>
    <message>
        <source>Print the X report of the open shift, or the report of the shift with that id.</source>
        <translation>Den X-Bericht der offenen Schicht oder den Bericht der Schicht mit dieser ID ausgeben.</translation>
    </message>
    <message>
        <source>List the shifts of the store&apos;s tills, newest first.</source>
        <translation>Die Schichten der Kassen dieser Filiale auflisten, neueste zuerst.</translation>
    </message>
    <message>
        <source>Print the store&apos;s report for today, or for a day such as 2026-03-14.</source>
        <translation>Den Bericht der Filiale für heute oder für einen Tag wie 2026-03-14 ausgeben.</translation>
    </message>
    <message>
        <source>Give each product as SKU=QUANTITY.</source>
        <translation>Geben Sie jeden Artikel als SKU=QUANTITY an.</translation>
    </message>
    <message>
        <source>Give %1 once, with a quantity that is not negative.</source>
        <translation>Geben Sie %1 nur einmal an, mit einer nicht negativen Menge.</translation>
    </message>
    <message>
        <source>change stock</source>
        <translation>den Bestand ändern</translation>
    </message>
    <message>
        <source>%1: %2 in stock</source>
        <translation>%1: %2 auf Lager</translation>
    </message>
    <message>
        <source>see stock records</source>
        <translation>Bestandsbuchungen einsehen</translation>
    </message>
    <message>
        <source>A remark to keep with it.</source>
        <translation>Eine Bemerkung dazu.</translation>
    </message>
    <message>
        <source>Who sent it.</source>
        <translation>Wer sie geschickt hat.</translation>
    </message>
    <message>
        <source>Its delivery note.</source>
        <translation>Ihr Lieferschein.</translation>
    </message>
    <message>
        <source>Record what is in this store now.</source>
        <translation>Erfassen, was jetzt in dieser Filiale vorhanden ist.</translation>
    </message>
    <message>
        <source>Write stock off, or add what was found.</source>
        <translation>Bestand abschreiben oder Gefundenes zubuchen.</translation>
    </message>
    <message>
        <source>Send stock to another store.</source>
        <translation>Ware in eine andere Filiale umlagern.</translation>
    </message>
    <message>
        <source>That store.</source>
        <translation>Die Zielfiliale.</translation>
    </message>
    <message>
        <source>Take in a transfer.
Name only the products that came in another quantity.</source>
        <translation>Eine Umlagerung annehmen.
Nennen Sie nur die Artikel, die in anderer Menge ankamen.</translation>
    </message>
    <message>
        <source>List this store&apos;s deliveries and transfers.</source>
        <translation>Die Lieferungen und Umlagerungen dieser Filiale auflisten.</translation>
    </message>
    <message>
        <source>List a product&apos;s movements in this store.</source>
        <translation>Die Bewegungen eines Artikels in dieser Filiale auflisten.</translation>
    </message>
    <message>
        <source>The bundle will have the logs, but no counts.</source>
        <translation>Das Paket enthält die Protokolle, aber keine Zähler.</translation>
    </message>
    <message>
        <source>Save a zip file of versions, counts and logs, with no secrets or customers&apos; details.</source>
        <translation>Eine ZIP-Datei mit Versionen, Zählern und Protokollen speichern, ohne Geheimnisse oder Kundendaten.</translation>
    </message>
    <message>
        <source>change what this till keeps</source>
        <translation>die Aufbewahrung auf dieser Kasse ändern</translation>
    </message>
    <message>
        <source>%1; %L2 waiting.</source>
        <translation>%1; %L2 ausstehend.</translation>
    </message>
    <message>
        <source>none; this till works alone</source>
        <translation>keiner; diese Kasse arbeitet allein</translation>
    </message>
    <message>
        <source>never</source>
        <translation>nie</translation>
    </message>
    <message>
        <source>Push and pull until level with the server, without retrying.</source>
        <translation>Senden und empfangen, bis der Stand des Servers erreicht ist, ohne erneute Versuche.</translation>
    </message>
    <message>
        <source>Pull only these, this time. The next sync fetches what was skipped.</source>
        <translation>Diesmal nur diese empfangen. Die nächste Synchronisierung holt den Rest.</translation>
    </message>
    <message>
        <source>From now on, hold the store&apos;s sales of this many days (at first: 90).</source>
        <translation>Künftig die Verkäufe der Filiale für so viele Tage vorhalten (anfangs: 90).</translation>
    </message>
    <message>
        <source>Compare this till&apos;s data with the server&apos;s, table by table. It does not sync.</source>
        <translation>Die Daten dieser Kasse Tabelle für Tabelle mit dem Server vergleichen, ohne zu synchronisieren.</translation>
    </message>
    <message>
        <source>Mend what differs from the server&apos;s copy. Unsent work is left alone.</source>
        <translation>Abweichungen anhand der Serverkopie reparieren. Ungesendetes bleibt unberührt.</translation>
    </message>
    <message>
        <source>Sync, and prove that the server has exactly this till&apos;s sales.</source>
        <translation>Synchronisieren und nachweisen, dass der Server genau die Verkäufe dieser Kasse hat.</translation>
    </message>
    <message>
        <source>Only if the day has ended or a shift has closed since the last time, and the window is not open.</source>
        <translation>Nur wenn seit dem letzten Mal der Tag geendet hat oder eine Schicht geschlossen wurde und das Fenster nicht offen ist.</translation>
    </message>
    <message>
        <source>Show how syncing stands, without using the network.</source>
        <translation>Den Stand der Synchronisierung anzeigen, ohne das Netzwerk zu nutzen.</translation>
    </message>
    <message>
        <source>This shop has no till %1. &quot;tills&quot; lists them.</source>
        <translation>Dieses Geschäft hat keine Kasse %1. „tills“ listet alle auf.</translation>
    </message>
    <message>
        <source>Code for one till, until %1: %2</source>
        <translation>Code für eine Kasse, gültig bis %1: %2</translation>
    </message>
    <message>
        <source>List the tills of all stores.</source>
        <translation>Die Kassen aller Filialen auflisten.</translation>
    </message>
    <message>
        <source>Make a one-time code for another till.</source>
        <translation>Einen Einmalcode für eine weitere Kasse erstellen.</translation>
    </message>
    <message>
        <source>Its store (default: this one). A new code makes a new store.</source>
        <translation>Ihre Filiale (Standard: diese). Ein neues Kürzel legt eine neue Filiale an.</translation>
    </message>
    <message>
        <source>Name a till, such as MAIN02.</source>
        <translation>Einer Kasse, etwa MAIN02, einen Namen geben.</translation>
    </message>
    <message>
        <source>Shut a till out.</source>
        <translation>Eine Kasse deaktivieren.</translation>
    </message>
    <message>
        <source>Shut a till out, but for a day take the sales that it has not sent.</source>
        <translation>Eine Kasse deaktivieren, aber einen Tag lang ihre ungesendeten Verkäufe annehmen.</translation>
    </message>
    <message>
        <source>Let a revoked till back in.</source>
        <translation>Eine deaktivierte Kasse reaktivieren.</translation>
    </message>
    <message>
        <source>Print one JSON object a line.</source>
        <translation>Ein JSON-Objekt pro Zeile ausgeben.</translation>
    </message>
    <message>
        <source>Show this help.</source>
        <translation>Diese Hilfe anzeigen.</translation>
    </message>
    <message>
        <source>Show the version.</source>
        <translation>Die Version anzeigen.</translation>
    </message>
    <message>
        <source>Usage: %1 [OPTIONS] %2

%3</source>
        <translation>Aufruf: %1 [OPTIONEN] %2

%3</translation>
    </message>
    <message>
        <source>Options:</source>
        <translation>Optionen:</translation>
    </message>
    <message>
        <source>Commands:</source>
        <translation>Befehle:</translation>
    </message>
    <message>
        <source>Options of every command:</source>
        <translation>Optionen aller Befehle:</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a command.</source>
        <translation>„%1“ ist kein Befehl.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; must be followed by one of %2.</source>
        <translation>Auf „%1“ muss eines von %2 folgen.</translation>
    </message>
    <message>
        <source>Name a command.</source>
        <translation>Geben Sie einen Befehl an.</translation>
    </message>
    <message>
        <source>%1 is missing.</source>
        <translation>%1 fehlt.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is one argument too many.</source>
        <translation>„%1“ ist ein Argument zu viel.</translation>
    </message>
    <message>
        <source>--%1 is missing.</source>
        <translation>--%1 fehlt.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not NAME=VALUE with one of the names %2.</source>
        <translation>„%1“ hat nicht die Form NAME=VALUE mit einem der Namen %2.</translation>
    </message>
    <message>
        <source>%1: %2 See &quot;%3 --help&quot;.</source>
        <translation>%1: %2 Siehe „%3 --help“.</translation>
    </message>
    <message>
        <source>Standard output cannot be written (%1).</source>
        <translation>In die Standardausgabe kann nicht geschrieben werden (%1).</translation>
    </message>
    <message>
        <source>There is no terminal to ask on. Set %1.</source>
        <translation>Es gibt kein Terminal für die Abfrage. Setzen Sie %1.</translation>
    </message>
    <message>
        <source>Again</source>
        <translation>Wiederholen</translation>
    </message>
    <message>
        <source>The two did not match. Nothing was changed.</source>
        <translation>Die beiden Eingaben stimmen nicht überein. Es wurde nichts geändert.</translation>
    </message>
    <message>
        <source>%1 cannot be written (%2).</source>
        <translation>%1 kann nicht geschrieben werden (%2).</translation>
    </message>
    <message>
        <source>It was stopped, and nothing was saved.</source>
        <translation>Der Vorgang wurde gestoppt, und nichts wurde gespeichert.</translation>
    </message>
    <message>
        <source>%1 cannot be written (%2). Choose another folder in Settings.</source>
        <translation>%1 kann nicht geschrieben werden (%2). Wählen Sie unter „Einstellungen“ einen anderen Ordner.</translation>
    </message>
    <message>
        <source>This computer has no default printer. Name one in Settings.</source>
        <translation>Dieser Computer hat keinen Standarddrucker. Geben Sie unter „Einstellungen“ einen Drucker an.</translation>
    </message>
    <message>
        <source>This computer has no printer called %1. Choose another in Settings.</source>
        <translation>Dieser Computer hat keinen Drucker namens %1. Wählen Sie unter „Einstellungen“ einen anderen.</translation>
    </message>
    <message>
        <source>The printer %1 did not take the job. Check its queue.</source>
        <translation>Der Drucker %1 hat den Auftrag nicht angenommen. Prüfen Sie seine Warteschlange.</translation>
    </message>
    <message>
        <source>This till has no printer. Choose one in Settings.</source>
        <translation>Diese Kasse hat keinen Drucker. Wählen Sie unter „Einstellungen“ einen.</translation>
    </message>
    <message>
        <source>The printer at %1 does not answer (%2). Check its power, cable and paper.</source>
        <translation>Der Drucker unter %1 antwortet nicht (%2). Prüfen Sie Strom, Kabel und Papier.</translation>
    </message>
    <message>
        <source>%1 is not a printer. Correct the device&apos;s path in Settings.</source>
        <translation>%1 ist kein Drucker. Korrigieren Sie den Gerätepfad unter „Einstellungen“.</translation>
    </message>
    <message>
        <source>it takes no more data</source>
        <translation>er nimmt keine Daten mehr an</translation>
    </message>
    <message>
        <source>Give --data or --database, not both.</source>
        <translation>Geben Sie --data oder --database an, nicht beides.</translation>
    </message>
    <message>
        <source>--keep-days takes a whole number from 0 to 36500.</source>
        <translation>--keep-days erwartet eine ganze Zahl von 0 bis 36500.</translation>
    </message>
    <message>
        <source>--listen takes an address and a port, such as 127.0.0.1:8470.</source>
        <translation>--listen erwartet eine Adresse und einen Port, etwa 127.0.0.1:8470.</translation>
    </message>
    <message>
        <source>Serving at %1, and for this computer also at %2</source>
        <translation>Erreichbar unter %1, für diesen Computer auch unter %2</translation>
    </message>
    <message>
        <source>Tenant: %1
Code for its first till: %2</source>
        <translation>Mandant: %1
Code für seine erste Kasse: %2</translation>
    </message>
    <message>
        <source>%1 will be a new store, beside %2.</source>
        <translation>%1 wird eine neue Filiale, neben %2.</translation>
    </message>
    <message>
        <source>Code for a till of %1: %2</source>
        <translation>Code für eine Kasse von %1: %2</translation>
    </message>
    <message>
        <source>Log entries removed: %L1. Deleted records removed: %L2.</source>
        <translation>Entfernte Protokolleinträge: %L1. Entfernte gelöschte Datensätze: %L2.</translation>
    </message>
    <message>
        <source>The database has tenants. Add --replace to put the backup in their place. Nothing was changed.</source>
        <translation>Die Datenbank enthält Mandanten. Ergänzen Sie --replace, um sie durch die Sicherung zu ersetzen. Es wurde nichts geändert.</translation>
    </message>
    <message>
        <source>Restored. Tills send what is missing as they sync. Owners should review their staff, tills and keys.</source>
        <translation>Wiederhergestellt. Die Kassen senden Fehlendes beim Synchronisieren. Inhaber sollten Personal, Kassen und Schlüssel prüfen.</translation>
    </message>
    <message>
        <source>Added. The tenant&apos;s tills get it when they next sync.</source>
        <translation>Hinzugefügt. Die Kassen des Mandanten erhalten es bei der nächsten Synchronisierung.</translation>
    </message>
    <message>
        <source>%1 must hold a JSON array of tables, in UTF-8.</source>
        <translation>%1 muss ein JSON-Array von Tabellen in UTF-8 enthalten.</translation>
    </message>
    <message>
        <source>Keep the log of changes, and deleted records, this long (default: %1).</source>
        <translation>Das Änderungsprotokoll und gelöschte Datensätze so lange aufbewahren (Standard: %1).</translation>
    </message>
    <message>
        <source>The server that Evertill&apos;s tills sync through.</source>
        <translation>Der Server, über den Evertill-Kassen synchronisieren.</translation>
    </message>
    <message>
        <source>Keep a private PostgreSQL in this folder (default: ~/.local/share/evertill-server).</source>
        <translation>Ein eigenes PostgreSQL in diesem Ordner betreiben (Standard: ~/.local/share/evertill-server).</translation>
    </message>
    <message>
        <source>Use this PostgreSQL instead, such as postgresql://user@host/evertill.</source>
        <translation>Stattdessen dieses PostgreSQL verwenden, etwa postgresql://user@host/evertill.</translation>
    </message>
    <message>
        <source>Migrate the database, then serve until SIGTERM.</source>
        <translation>Die Datenbank migrieren, dann bis SIGTERM Anfragen bedienen.</translation>
    </message>
    <message>
        <source>Where to listen (default: 127.0.0.1:8470). Port 0 takes a free one.</source>
        <translation>Adresse und Port für Verbindungen (Standard: 127.0.0.1:8470). Port 0 wählt einen freien.</translation>
    </message>
    <message>
        <source>Your certificate and its chain, in PEM, instead of the one that the server makes itself.</source>
        <translation>Ihr Zertifikat samt Kette, als PEM, statt des vom Server selbst erstellten.</translation>
    </message>
    <message>
        <source>Its private key, in PEM.</source>
        <translation>Dessen privater Schlüssel, als PEM.</translation>
    </message>
    <message>
        <source>Take plain HTTP from other computers too, and believe X-Forwarded-For.</source>
        <translation>Unverschlüsseltes HTTP auch von anderen Computern annehmen und X-Forwarded-For vertrauen.</translation>
    </message>
    <message>
        <source>Make an empty tenant, and a one-time code for its first till.</source>
        <translation>Einen leeren Mandanten und einen Einmalcode für seine erste Kasse erstellen.</translation>
    </message>
    <message>
        <source>The till&apos;s store. A new code makes a new store.</source>
        <translation>Die Filiale der Kasse. Ein neues Kürzel legt eine neue Filiale an.</translation>
    </message>
    <message>
        <source>Give an owner a new password, from EVERTILL_PASSWORD or a prompt.</source>
        <translation>Einem Inhaber ein neues Passwort geben, aus EVERTILL_PASSWORD oder per Abfrage.</translation>
    </message>
    <message>
        <source>Load a file from &quot;backup&quot;. The tills then send what came after it.</source>
        <translation>Eine Datei aus „backup“ laden. Die Kassen senden dann, was danach kam.</translation>
    </message>
    <message>
        <source>Even if the database has tenants, which then go.</source>
        <translation>Auch wenn die Datenbank Mandanten enthält; diese gehen dann verloren.</translation>
    </message>
    <message>
        <source>Remove old log entries and deleted records now. &quot;serve&quot; does it daily.</source>
        <translation>Alte Protokolleinträge und gelöschte Datensätze jetzt entfernen. „serve“ tut das täglich.</translation>
    </message>
    <message>
        <source>Give a tenant&apos;s products a field of its own, such as x_origin.</source>
        <translation>Den Artikeln eines Mandanten ein eigenes Feld geben, etwa x_origin.</translation>
    </message>
    <message>
        <source>text (the default), long_text, integer, decimal, boolean or day.</source>
        <translation>text (Standard), long_text, integer, decimal, boolean oder day.</translation>
    </message>
    <message>
        <source>What the tills call it.</source>
        <translation>Seine Bezeichnung an den Kassen.</translation>
    </message>
    <message>
        <source>Give a tenant the tables and columns that a JSON file describes.</source>
        <translation>Einem Mandanten die Tabellen und Spalten geben, die eine JSON-Datei beschreibt.</translation>
    </message>
    <message>
        <source>A point of sale that works offline.</source>
        <translation>Ein Kassensystem, das offline funktioniert.</translation>
    </message>
    <message>
        <source>The till&apos;s data folder.</source>
        <translation>Der Datenordner der Kasse.</translation>
    </message>
    <message>
        <source>Fill the screen.</source>
        <translation>Den Bildschirm ausfüllen.</translation>
    </message>
    <message>
        <source>Sign this person in at once, with EVERTILL_PASSWORD.</source>
        <translation>Diese Person sofort anmelden, mit EVERTILL_PASSWORD.</translation>
    </message>
    <message>
        <source>See &quot;evertill --help&quot;.</source>
        <translation>Siehe „evertill --help“.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is before tax, but this shop&apos;s prices include tax. Check the prices, or that setting.</source>
        <translation>„%1“ ist netto, aber die Preise dieses Geschäfts enthalten die Steuer. Prüfen Sie die Preise oder diese Einstellung.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; includes tax, but this shop adds tax to its prices. Check the prices, or that setting.</source>
        <translation>„%1“ enthält die Steuer, aber dieses Geschäft schlägt sie auf seine Preise auf. Prüfen Sie die Preise oder diese Einstellung.</translation>
    </message>
    <message>
        <source>The column &quot;%1&quot; was taken for: %2.</source>
        <translation>Die Spalte „%1“ wurde gelesen als: %2.</translation>
    </message>
    <message>
        <source>The recommended price, &quot;%1&quot;, was taken for the price.</source>
        <translation>Der empfohlene Preis „%1“ wurde als Preis übernommen.</translation>
    </message>
    <message>
        <source>The file has columns for %1. Those for %2 were taken.</source>
        <translation>Die Datei hat Spalten für %1. Übernommen wurden die für %2.</translation>
    </message>
    <message>
        <source>%1 The customer came in without it.</source>
        <translation>%1 Der Kunde wurde ohne diese Angabe importiert.</translation>
    </message>
    <message>
        <source>phone number</source>
        <translation>Telefonnummer</translation>
    </message>
    <message>
        <source>The name is empty.</source>
        <translation>Der Name ist leer.</translation>
    </message>
    <message>
        <source>Row %1 has the same email address.</source>
        <translation>Zeile %1 hat dieselbe E-Mail-Adresse.</translation>
    </message>
    <message>
        <source>Row %1 has the same name and phone number.</source>
        <translation>Zeile %1 hat denselben Namen und dieselbe Telefonnummer.</translation>
    </message>
    <message>
        <source>%1 The row was left out.</source>
        <translation>%1 Die Zeile wurde ausgelassen.</translation>
    </message>
    <message>
        <source>The import was stopped. Import the file again to finish it.</source>
        <translation>Der Import wurde gestoppt. Importieren Sie die Datei erneut, um ihn abzuschließen.</translation>
    </message>
    <message>
        <source>The shop has no product %1, and the file has no name for it. The row was left out.</source>
        <translation>Das Geschäft hat keinen Artikel %1, und die Datei nennt keinen Namen dafür. Die Zeile wurde ausgelassen.</translation>
    </message>
    <message>
        <source>%L1 new, %L2 updated, %L3 unchanged.</source>
        <translation>%L1 neu, %L2 aktualisiert, %L3 unverändert.</translation>
    </message>
    <message>
        <source>Row %1: %2</source>
        <translation>Zeile %1: %2</translation>
    </message>
    <message>
        <source>Not imported</source>
        <translation>Nicht importiert</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>SKU</source>
        <translation>Artikelnr.</translation>
    </message>
    <message>
        <source>Barcode</source>
        <translation>Barcode</translation>
    </message>
    <message>
        <source>Price</source>
        <translation>Preis</translation>
    </message>
    <message>
        <source>Cost</source>
        <translation>EK-Preis</translation>
    </message>
    <message>
        <source>Stock</source>
        <translation>Bestand</translation>
    </message>
    <message>
        <source>Tax</source>
        <translation>Steuer</translation>
    </message>
    <message>
        <source>Category</source>
        <translation>Kategorie</translation>
    </message>
    <message>
        <source>Supplier</source>
        <translation>Lieferant</translation>
    </message>
    <message>
        <source>Description</source>
        <translation>Beschreibung</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>Einheit</translation>
    </message>
    <message>
        <source>Variant</source>
        <translation>Variante</translation>
    </message>
    <message>
        <source>Reorder level</source>
        <translation>Meldebestand</translation>
    </message>
    <message>
        <source>Stock is counted</source>
        <translation>Bestandsführung</translation>
    </message>
    <message>
        <source>On sale</source>
        <translation>Im Verkauf</translation>
    </message>
    <message>
        <source>Archived</source>
        <translation>Archiviert</translation>
    </message>
    <message>
        <source>Offer price</source>
        <translation>Angebotspreis</translation>
    </message>
    <message>
        <source>Offer starts</source>
        <translation>Angebotsbeginn</translation>
    </message>
    <message>
        <source>Offer ends</source>
        <translation>Angebotsende</translation>
    </message>
    <message>
        <source>Name of the tax</source>
        <translation>Name der Steuer</translation>
    </message>
    <message>
        <source>Bears this tax</source>
        <translation>Hat diese Steuer</translation>
    </message>
    <message>
        <source>Taxable</source>
        <translation>Steuerpflichtig</translation>
    </message>
    <message>
        <source>Sold by weight</source>
        <translation>Nach Gewicht</translation>
    </message>
    <message>
        <source>Favourite</source>
        <translation>Favorit</translation>
    </message>
    <message>
        <source>Variant of</source>
        <translation>Variante von</translation>
    </message>
    <message>
        <source>Groups variants</source>
        <translation>Gruppiert Varianten</translation>
    </message>
    <message>
        <source>Parent row</source>
        <translation>Übergeordnete Zeile</translation>
    </message>
    <message>
        <source>Old system&apos;s id</source>
        <translation>ID im Altsystem</translation>
    </message>
    <message>
        <source>Kind of row</source>
        <translation>Art der Zeile</translation>
    </message>
    <message>
        <source>Part of a bundle</source>
        <translation>Teil eines Sets</translation>
    </message>
    <message>
        <source>Sold at a location</source>
        <translation>Am Standort verkauft</translation>
    </message>
    <message>
        <source>First name</source>
        <translation>Vorname</translation>
    </message>
    <message>
        <source>Last name</source>
        <translation>Nachname</translation>
    </message>
    <message>
        <source>Company</source>
        <translation>Firma</translation>
    </message>
    <message>
        <source>Email</source>
        <translation>E-Mail</translation>
    </message>
    <message>
        <source>Phone</source>
        <translation>Telefon</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Notiz</translation>
    </message>
    <message>
        <source>The file is larger than %1 MB. Split it and import each part.</source>
        <translation>Die Datei ist größer als %1 MB. Teilen Sie sie auf und importieren Sie jeden Teil.</translation>
    </message>
    <message>
        <source>The workbook has no sheet &quot;%1&quot;. It has %2.</source>
        <translation>Die Arbeitsmappe hat kein Blatt „%1“. Vorhanden: %2.</translation>
    </message>
    <message>
        <source>The file has no columns for &quot;%1&quot;. Its locations: %2.</source>
        <translation>Die Datei hat keine Spalten für „%1“. Ihre Standorte: %2.</translation>
    </message>
    <message>
        <source>only one</source>
        <translation>nur einer</translation>
    </message>
    <message>
        <source>The file is empty. It needs a header row, and the rows to import below that.</source>
        <translation>Die Datei ist leer. Sie braucht eine Kopfzeile und darunter die zu importierenden Zeilen.</translation>
    </message>
    <message>
        <source>A quote (&quot;) opens in row %1 and never closes, so the rest of the file cannot be read. Close it or remove it.</source>
        <translation>Ein Anführungszeichen (&quot;) in Zeile %1 wird nie geschlossen, daher ist der Rest der Datei nicht lesbar. Schließen oder entfernen Sie es.</translation>
    </message>
    <message>
        <source>The file needs a header row with a column for the name. Row %1 has: %2. Rename that column, or say which it is.</source>
        <translation>Die Datei braucht eine Kopfzeile mit einer Spalte für den Namen. Zeile %1 enthält: %2. Benennen Sie die Spalte um oder geben Sie an, welche es ist.</translation>
    </message>
    <message>
        <source>Two columns are called &quot;%1&quot;. Remove or rename one, or say which to take.</source>
        <translation>Zwei Spalten heißen „%1“. Entfernen Sie eine, benennen Sie eine um oder geben Sie an, welche gilt.</translation>
    </message>
    <message>
        <source>The row has more cells than the header. A cell that holds a &quot;%1&quot; needs quotes around it.</source>
        <translation>Die Zeile hat mehr Zellen als die Kopfzeile. Eine Zelle, die ein „%1“ enthält, muss in Anführungszeichen stehen.</translation>
    </message>
    <message>
        <source>A stray quote (&quot;) in &quot;%1&quot; has run this row and the next ones together.</source>
        <translation>Ein überzähliges Anführungszeichen (&quot;) in „%1“ hat diese Zeile mit den folgenden verbunden.</translation>
    </message>
    <message>
        <source>The workbook has the sheets %1. Only %2 was read.</source>
        <translation>Die Arbeitsmappe hat die Blätter %1. Gelesen wurde nur %2.</translation>
    </message>
    <message>
        <source>Some cells are merged over several rows, such as %1. Only the first of those rows has the value. Unmerge them and fill them in, if the others need it.</source>
        <translation>Einige Zellen sind über mehrere Zeilen verbunden, etwa %1. Nur die erste dieser Zeilen hat den Wert. Heben Sie den Verbund auf und füllen Sie die übrigen aus, falls sie ihn brauchen.</translation>
    </message>
    <message>
        <source>No column was taken for the price, so the till will ask for those of new products.</source>
        <translation>Keine Spalte wurde als Preis gelesen, daher fragt die Kasse bei neuen Artikeln danach.</translation>
    </message>
    <message>
        <source>column %1</source>
        <translation>Spalte %1</translation>
    </message>
    <message>
        <source>These columns were not imported: %1.</source>
        <translation>Diese Spalten wurden nicht importiert: %1.</translation>
    </message>
    <message>
        <source>%1: it is longer than %2 characters.</source>
        <translation>%1: länger als %2 Zeichen.</translation>
    </message>
    <message>
        <source>A spreadsheet has turned the %1 into %2, which loses digits. Format that column as text and type it again.</source>
        <translation>Eine Tabellenkalkulation hat den Wert für %1 in %2 umgewandelt, wobei Ziffern verloren gehen. Formatieren Sie die Spalte als Text und geben Sie ihn erneut ein.</translation>
    </message>
    <message>
        <source>export a list</source>
        <translation>eine Liste exportieren</translation>
    </message>
    <message>
        <source>There is no list &quot;%1&quot;. Use one of %2.</source>
        <translation>Es gibt keine Liste „%1“. Zur Wahl: %2.</translation>
    </message>
    <message>
        <source>%1 The product came in without it.</source>
        <translation>%1 Der Artikel wurde ohne diese Angabe importiert.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; stands alone, like a heading. If it is a product, give it a SKU or a price.</source>
        <translation>„%1“ steht allein, wie eine Überschrift. Ist es ein Artikel, geben Sie ihm eine Artikelnummer oder einen Preis.</translation>
    </message>
    <message>
        <source>It holds only a further tax, &quot;%1&quot;. Add that to the product above by hand.</source>
        <translation>Die Zeile enthält nur eine weitere Steuer, „%1“. Fügen Sie diese dem Artikel darüber von Hand hinzu.</translation>
    </message>
    <message>
        <source>Row %1 is the same product.</source>
        <translation>Zeile %1 ist derselbe Artikel.</translation>
    </message>
    <message>
        <source>Row %1 has the same SKU, %2.</source>
        <translation>Zeile %1 hat dieselbe Artikelnummer, %2.</translation>
    </message>
    <message>
        <source>%1 The product came in under another.</source>
        <translation>%1 Der Artikel wurde unter einer anderen importiert.</translation>
    </message>
    <message>
        <source>barcode</source>
        <translation>Barcode</translation>
    </message>
    <message>
        <source>The barcode %1 looks rounded by a spreadsheet. It came in as it is; check it.</source>
        <translation>Der Barcode %1 wurde wohl von einer Tabellenkalkulation gerundet. Er wurde unverändert importiert; prüfen Sie ihn.</translation>
    </message>
    <message>
        <source>Row %1 has the same barcode, %2. The product came in without it.</source>
        <translation>Zeile %1 hat denselben Barcode, %2. Der Artikel wurde ohne ihn importiert.</translation>
    </message>
    <message>
        <source>The tax column&apos;s numbers were read as rates: %1. If they are amounts or codes, leave that column out.</source>
        <translation>Die Zahlen der Steuerspalte wurden als Steuersätze gelesen: %1. Sind es Beträge oder Codes, lassen Sie die Spalte weg.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; could mean %2 or %3. Write it without a thousands separator, or with another number of decimals.</source>
        <translation>„%1“ könnte %2 oder %3 bedeuten. Schreiben Sie die Zahl ohne Tausendertrennzeichen oder mit einer anderen Anzahl Nachkommastellen.</translation>
    </message>
    <message>
        <source>A workbook holds at most 1,048,576 rows, and 32,767 characters in a cell. Export this as CSV.</source>
        <translation>Eine Arbeitsmappe fasst höchstens 1.048.576 Zeilen und 32.767 Zeichen pro Zelle. Exportieren Sie als CSV.</translation>
    </message>
    <message>
        <source>The workbook cannot be written (%1).</source>
        <translation>Die Arbeitsmappe kann nicht geschrieben werden (%1).</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is neither yes nor no.</source>
        <translation>„%1“ ist weder „yes“ noch „no“.</translation>
    </message>
    <message>
        <source>A product can bear at most %1 taxes.</source>
        <translation>Ein Artikel kann höchstens %1 Steuern haben.</translation>
    </message>
    <message>
        <source>The file is UTF-8, but line %1 has a character in another encoding. Type that one again.</source>
        <translation>Die Datei ist in UTF-8, aber Zeile %1 enthält ein Zeichen in anderer Kodierung. Geben Sie dieses erneut ein.</translation>
    </message>
    <message>
        <source>The encoding &quot;%1&quot; is not known. Save the file as CSV UTF-8.</source>
        <translation>Die Kodierung „%1“ ist unbekannt. Speichern Sie die Datei als CSV UTF-8.</translation>
    </message>
    <message>
        <source>The file is not text in %1. Save it as CSV UTF-8.</source>
        <translation>Die Datei ist kein Text in %1. Speichern Sie sie als CSV UTF-8.</translation>
    </message>
    <message>
        <source>The workbook holds more than %1 MB of text. Split it and import each part.</source>
        <translation>Die Arbeitsmappe enthält mehr als %1 MB Text. Teilen Sie sie auf und importieren Sie jeden Teil.</translation>
    </message>
    <message>
        <source>The workbook is damaged (%1). Open it in a spreadsheet, and save it again.</source>
        <translation>Die Arbeitsmappe ist beschädigt (%1). Öffnen Sie sie in einer Tabellenkalkulation und speichern Sie sie erneut.</translation>
    </message>
    <message>
        <source>it is cut short</source>
        <translation>sie ist unvollständig</translation>
    </message>
    <message>
        <source>The workbook unpacks to more than %1 MB. Split it, or save it as CSV.</source>
        <translation>Die Arbeitsmappe ist entpackt größer als %1 MB. Teilen Sie sie auf oder speichern Sie sie als CSV.</translation>
    </message>
    <message>
        <source>it lacks %1</source>
        <translation>%1 fehlt</translation>
    </message>
    <message>
        <source>%1 is not as a spreadsheet writes it</source>
        <translation>%1 ist nicht so, wie eine Tabellenkalkulation es schreibt</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a currency. Use its three-letter code, such as GBP, EUR or USD.</source>
        <translation>„%1“ ist keine Währung. Verwenden Sie den Code aus drei Buchstaben, etwa EUR, CHF oder USD.</translation>
    </message>
    <message>
        <source>an amount in %1</source>
        <translation>ein Betrag in %1</translation>
    </message>
    <message>
        <source>a price</source>
        <translation>ein Preis</translation>
    </message>
    <message>
        <source>a quantity</source>
        <translation>eine Menge</translation>
    </message>
    <message>
        <source>a percentage</source>
        <translation>ein Prozentsatz</translation>
    </message>
    <message>
        <source>&quot;%1&quot; could be a fraction or a percentage. Write it with a % sign.</source>
        <translation>„%1“ könnte ein Bruchteil oder ein Prozentsatz sein. Schreiben Sie den Wert mit %-Zeichen.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a stock level. Use a number below a billion, with at most 3 decimals.</source>
        <translation>„%1“ ist kein Bestand. Verwenden Sie eine Zahl unter einer Milliarde mit höchstens 3 Nachkommastellen.</translation>
    </message>
    <message>
        <source>%1 looks like a barcode. If it is an amount, type it as %1%2%3.</source>
        <translation>%1 sieht aus wie ein Barcode. Ist es ein Betrag, geben Sie %1%2%3 ein.</translation>
    </message>
    <message>
        <source>A discount of %1 is more than the %2 that %3 comes to.</source>
        <translation>Ein Rabatt von %1 übersteigt die %2, die %3 kostet.</translation>
    </message>
    <message>
        <source>The quantity of %1 must be more than 0 and at most %2.</source>
        <translation>Die Menge von %1 muss größer als 0 sein und darf höchstens %2 betragen.</translation>
    </message>
    <message>
        <source>A sale holds at most %1 lines. Ring the rest as another.</source>
        <translation>Ein Verkauf fasst höchstens %1 Positionen. Buchen Sie den Rest als weiteren Verkauf.</translation>
    </message>
    <message>
        <source>With %1 the total is impossibly large. Check its quantity and price.</source>
        <translation>Mit %1 wird die Summe unmöglich hoch. Prüfen Sie Menge und Preis.</translation>
    </message>
    <message>
        <source>the basket</source>
        <translation>der Warenkorb</translation>
    </message>
    <message>
        <source>Write the smallest coin with its decimals: 0.05 for a small coin, or %1 if cash really rounds to that.</source>
        <translation>Schreiben Sie die kleinste Münze mit Nachkommastellen: 0.05 für eine kleine Münze, oder %1, wenn Barbeträge wirklich darauf gerundet werden.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a layout of scale labels. Name one of %2, or give patterns of 12 digits such as 20IIIIIPPP.PP.</source>
        <translation>„%1“ ist kein Format für Waagenetiketten. Nennen Sie eines von %2 oder geben Sie Muster mit 12 Stellen an, etwa 20IIIIIPPP.PP.</translation>
    </message>
    <message>
        <source>The label&apos;s &quot;%1&quot; is not a number.</source>
        <translation>„%1“ auf dem Etikett ist keine Zahl.</translation>
    </message>
    <message>
        <source>The label gives kilograms, but %1 is sold by the %2.</source>
        <translation>Das Etikett nennt Kilogramm, aber %1 wird pro %2 verkauft.</translation>
    </message>
    <message>
        <source>This %1 expired on %2. Do not sell it.</source>
        <translation>%1 ist am %2 abgelaufen. Nicht verkaufen.</translation>
    </message>
    <message>
        <source>The label of %1 is priced in a currency of its own. Add it by name.</source>
        <translation>Das Etikett von %1 nennt den Preis in einer eigenen Währung. Fügen Sie den Artikel über seinen Namen hinzu.</translation>
    </message>
    <message>
        <source>The label of %1 has no price on it. Weigh it again.</source>
        <translation>Auf dem Etikett von %1 steht kein Preis. Wiegen Sie erneut.</translation>
    </message>
    <message>
        <source>The label of %1 comes to a quantity of %2. Weigh it again.</source>
        <translation>Das Etikett von %1 ergibt die Menge %2. Wiegen Sie erneut.</translation>
    </message>
    <message>
        <source>A sale takes at most %1 payments.</source>
        <translation>Ein Verkauf kann höchstens %1 Zahlungen haben.</translation>
    </message>
    <message>
        <source>Only one payment can go without an amount and cover the rest.</source>
        <translation>Nur eine Zahlung darf ohne Betrag sein und den Rest abdecken.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a way to pay. Use one of %2.</source>
        <translation>„%1“ ist keine Zahlart. Zur Wahl: %2.</translation>
    </message>
    <message>
        <source>A reference can have at most %1 characters.</source>
        <translation>Eine Referenz darf höchstens %1 Zeichen haben.</translation>
    </message>
    <message>
        <source>That reference looks like a card&apos;s number, which must never be stored. Use the terminal&apos;s own, or the last four digits.</source>
        <translation>Diese Referenz sieht aus wie eine Kartennummer, und die darf nie gespeichert werden. Verwenden Sie die Referenz des Terminals oder die letzten vier Ziffern.</translation>
    </message>
    <message>
        <source>The payments are %1 more than the total of %2. Only cash gives change.</source>
        <translation>Die Zahlungen übersteigen die Summe von %2 um %1. Rückgeld gibt es nur bei Barzahlung.</translation>
    </message>
    <message>
        <source>The payment is %1 short of the %2 due.</source>
        <translation>Es fehlen %1 zu den fälligen %2.</translation>
    </message>
    <message>
        <source>%1 in cash is far too much for a total of %2. Check the amount.</source>
        <translation>%1 in bar sind viel zu viel für eine Summe von %2. Prüfen Sie den Betrag.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; must be text, and not empty.</source>
        <translation>„%1“ muss Text sein und darf nicht leer sein.</translation>
    </message>
    <message>
        <source>Only a manager, at a till, makes two products one.</source>
        <translation>Nur ein Manager an einer Kasse kann zwei Artikel zusammenführen.</translation>
    </message>
    <message>
        <source>Only a till sets &quot;%1&quot;.</source>
        <translation>Nur eine Kasse setzt „%1“.</translation>
    </message>
    <message>
        <source>Item voided</source>
        <translation>Position storniert</translation>
    </message>
    <message>
        <source>Basket voided</source>
        <translation>Warenkorb storniert</translation>
    </message>
    <message>
        <source>Payment undone</source>
        <translation>Zahlung zurückgenommen</translation>
    </message>
    <message>
        <source>Drawer opened with no sale</source>
        <translation>Lade ohne Verkauf geöffnet</translation>
    </message>
    <message>
        <source>Password refused</source>
        <translation>Passwort abgelehnt</translation>
    </message>
    <message>
        <source>Wrong PIN</source>
        <translation>Falsche PIN</translation>
    </message>
    <message>
        <source>Password reset with the recovery code</source>
        <translation>Passwort mit Wiederherstellungscode zurückgesetzt</translation>
    </message>
    <message>
        <source>Drawer work by PIN, long offline</source>
        <translation>Bargeldvorgang per PIN, lange offline</translation>
    </message>
    <message>
        <source>%1 at %2 instead of %3.</source>
        <translation>%1 zu %2 statt %3.</translation>
    </message>
    <message>
        <source>%1 off %2.</source>
        <translation>%1 Rabatt auf %2.</translation>
    </message>
    <message>
        <source>%1 off the basket.</source>
        <translation>%1 Rabatt auf den Warenkorb.</translation>
    </message>
    <message>
        <source>Return without a receipt</source>
        <translation>Retoure ohne Bon</translation>
    </message>
    <message>
        <source>Refund</source>
        <translation>Erstattung</translation>
    </message>
    <message>
        <source>Of receipt %1.</source>
        <translation>Zu Bon %1.</translation>
    </message>
    <message>
        <source>Discount or price change</source>
        <translation>Rabatt oder Preisänderung</translation>
    </message>
    <message>
        <source>Long offline</source>
        <translation>Lange offline</translation>
    </message>
    <message>
        <source>Made on a PIN alone, after %1 h offline.</source>
        <translation>Nur mit PIN erfasst, nach %1 Std. offline.</translation>
    </message>
    <message>
        <source>Made after %1 h offline.</source>
        <translation>Nach %1 Std. offline erfasst.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a kind. Use one of %2.</source>
        <translation>„%1“ ist keine gültige Art. Zur Wahl: %2.</translation>
    </message>
    <message>
        <source>mark something as reviewed</source>
        <translation>etwas als geprüft markieren</translation>
    </message>
    <message>
        <source>The audit trail has nothing with the id %1.</source>
        <translation>Das Prüfprotokoll enthält nichts mit der ID %1.</translation>
    </message>
    <message>
        <source>Ask price</source>
        <translation>Preiseingabe</translation>
    </message>
    <message>
        <source>Out of stock</source>
        <translation>Ausverkauft</translation>
    </message>
    <message>
        <source>%1 in stock</source>
        <translation>%1 auf Lager</translation>
    </message>
    <message>
        <source>%1 already has the SKU %2.</source>
        <translation>%1 hat bereits die Artikelnummer %2.</translation>
    </message>
    <message>
        <source>The tax on %1 has not reached this till yet. Sync, then try again.</source>
        <translation>Die Steuer für %1 ist noch nicht an dieser Kasse angekommen. Synchronisieren Sie und versuchen Sie es erneut.</translation>
    </message>
    <message>
        <source>%1 has no set price. Give one for this sale.</source>
        <translation>%1 hat keinen festen Preis. Geben Sie für diesen Verkauf einen an.</translation>
    </message>
    <message>
        <source>%1 has an impossible price or tax rate. Correct the product.</source>
        <translation>%1 hat einen unmöglichen Preis oder Steuersatz. Korrigieren Sie den Artikel.</translation>
    </message>
    <message>
        <source>The name</source>
        <translation>Der Name</translation>
    </message>
    <message>
        <source>Miscellaneous</source>
        <translation>Diverses</translation>
    </message>
    <message>
        <source>This till is still fetching the catalogue. Let it finish syncing, then try again.</source>
        <translation>Diese Kasse lädt noch das Sortiment. Warten Sie die Synchronisierung ab und versuchen Sie es erneut.</translation>
    </message>
    <message>
        <source>change products</source>
        <translation>Artikel ändern</translation>
    </message>
    <message>
        <source>The barcode %1 already belongs to %2 (%3), so it was left out.</source>
        <translation>Der Barcode %1 gehört bereits zu %2 (%3) und wurde daher ausgelassen.</translation>
    </message>
    <message>
        <source>The tax &quot;%1&quot; has no rate in the file, so it was not set. Add a tax of that name, and import again.</source>
        <translation>Die Steuer „%1“ hat in der Datei keinen Satz und wurde daher nicht gesetzt. Legen Sie eine Steuer mit diesem Namen an und importieren Sie erneut.</translation>
    </message>
    <message>
        <source>The basket is empty.</source>
        <translation>Der Warenkorb ist leer.</translation>
    </message>
    <message>
        <source>Take back %1 of %2</source>
        <translation>Ware für %1 aus %2 zurücknehmen</translation>
    </message>
    <message>
        <source>%1 × %2 at %3 instead of %4</source>
        <translation>%1 × %2 zu %3 statt %4</translation>
    </message>
    <message>
        <source>%1 off %2</source>
        <translation>%1 Rabatt auf %2</translation>
    </message>
    <message>
        <source>%1 off the basket</source>
        <translation>%1 Rabatt auf den Warenkorb</translation>
    </message>
    <message>
        <source>A record</source>
        <translation>Ein Datensatz</translation>
    </message>
    <message>
        <source>Two products have the SKU %1</source>
        <translation>Zwei Artikel haben die Artikelnummer %1</translation>
    </message>
    <message>
        <source>Two products have the barcode %1</source>
        <translation>Zwei Artikel haben den Barcode %1</translation>
    </message>
    <message>
        <source>%1: deleted on one till, wanted on another</source>
        <translation>%1: an einer Kasse gelöscht, an einer anderen gebraucht</translation>
    </message>
    <message>
        <source>%1: %2 changed on two tills</source>
        <translation>%1: %2 an zwei Kassen geändert</translation>
    </message>
    <message>
        <source>Later changes have dealt with this, so there is nothing left to choose.</source>
        <translation>Das hat sich durch spätere Änderungen erledigt; es gibt nichts mehr zu wählen.</translation>
    </message>
    <message>
        <source>Two managers each decided about this, and differently. The first decision is in use. Choose which stays.</source>
        <translation>Zwei Manager haben hierzu unterschiedlich entschieden. Die erste Entscheidung gilt. Wählen Sie, welche bleibt.</translation>
    </message>
    <message>
        <source>Each till made its change before it had heard of the other&apos;s. The first to arrive is in use everywhere. Choose which stays.</source>
        <translation>Jede Kasse hat ihre Änderung gemacht, bevor sie von der anderen wusste. Die zuerst eingegangene gilt überall. Wählen Sie, welche bleibt.</translation>
    </message>
    <message>
        <source>One till deleted it before it had heard of the other&apos;s change. It has been kept for now.</source>
        <translation>Eine Kasse hat den Datensatz gelöscht, bevor sie von der Änderung der anderen wusste. Er bleibt vorerst erhalten.</translation>
    </message>
    <message>
        <source>One till changed it before it had heard that the other had deleted it. It is deleted for now.</source>
        <translation>Eine Kasse hat den Datensatz geändert, bevor sie wusste, dass die andere ihn gelöscht hatte. Er bleibt vorerst gelöscht.</translation>
    </message>
    <message>
        <source>Each till added one, and both are on sale. If they are the same thing, make them one: it gets the barcodes of both, and their stock (%1 and %2 here) added together.</source>
        <translation>Jede Kasse hat einen angelegt, und beide sind im Verkauf. Ist es derselbe Artikel, führen Sie beide zusammen: Er erhält die Barcodes beider und die Summe ihrer Bestände (hier %1 und %2).</translation>
    </message>
    <message>
        <source>A scan finds only one of them. Choose which keeps the barcode; or, if they are the same thing, make them one, with their stock (%1 and %2 here) added together.</source>
        <translation>Ein Scan findet nur einen von beiden. Wählen Sie, welcher den Barcode behält. Ist es derselbe Artikel, führen Sie beide zusammen; ihre Bestände (hier %1 und %2) werden dann addiert.</translation>
    </message>
    <message>
        <source>Later changes left nothing to choose</source>
        <translation>Durch spätere Änderungen erledigt</translation>
    </message>
    <message>
        <source>Made one product</source>
        <translation>Zu einem Artikel zusammengeführt</translation>
    </message>
    <message>
        <source>The second was given the SKU %1</source>
        <translation>Der zweite erhielt die Artikelnummer %1</translation>
    </message>
    <message>
        <source>%1 kept it</source>
        <translation>%1 hat ihn behalten</translation>
    </message>
    <message>
        <source>%1 on %2</source>
        <translation>%1 auf %2</translation>
    </message>
    <message>
        <source>Changed again since</source>
        <translation>Seither erneut geändert</translation>
    </message>
    <message>
        <source>Usual tax</source>
        <translation>Standardsteuer</translation>
    </message>
    <message>
        <source>Product</source>
        <translation>Artikel</translation>
    </message>
    <message>
        <source>Made one with</source>
        <translation>Zusammengeführt mit</translation>
    </message>
    <message>
        <source>Photo</source>
        <translation>Foto</translation>
    </message>
    <message>
        <source>Place</source>
        <translation>Reihenfolge</translation>
    </message>
    <message>
        <source>Rate</source>
        <translation>Steuersatz</translation>
    </message>
    <message>
        <source>Time zone</source>
        <translation>Zeitzone</translation>
    </message>
    <message>
        <source>Prices include tax</source>
        <translation>Preise inkl. Steuer</translation>
    </message>
    <message>
        <source>Tax rounding</source>
        <translation>Steuerrundung</translation>
    </message>
    <message>
        <source>Cash rounding</source>
        <translation>Barrundung</translation>
    </message>
    <message>
        <source>Address</source>
        <translation>Adresse</translation>
    </message>
    <message>
        <source>Tax number</source>
        <translation>Steuernummer</translation>
    </message>
    <message>
        <source>Last line of a receipt</source>
        <translation>Letzte Zeile des Bons</translation>
    </message>
    <message>
        <source>Ways to pay</source>
        <translation>Zahlarten</translation>
    </message>
    <message>
        <source>Scale labels</source>
        <translation>Waagenetiketten</translation>
    </message>
    <message>
        <source>End of the day</source>
        <translation>Tagesende</translation>
    </message>
    <message>
        <source>The record</source>
        <translation>Der Datensatz</translation>
    </message>
    <message>
        <source>Kept</source>
        <translation>Behalten</translation>
    </message>
    <message>
        <source>Deleted</source>
        <translation>Gelöscht</translation>
    </message>
    <message>
        <source>Asked at the till</source>
        <translation>An der Kasse</translation>
    </message>
    <message>
        <source>The usual tax</source>
        <translation>Die Standardsteuer</translation>
    </message>
    <message>
        <source>(none)</source>
        <translation>(leer)</translation>
    </message>
    <message>
        <source>Photo %1</source>
        <translation>Foto %1</translation>
    </message>
    <message>
        <source>Yes</source>
        <translation>Ja</translation>
    </message>
    <message>
        <source>No</source>
        <translation>Nein</translation>
    </message>
    <message>
        <source>There have been too many wrong passwords. Try again in %1 min. An owner can set a new one with the recovery code.</source>
        <translation>Zu viele falsche Passwörter. Versuchen Sie es in %1 Min. erneut. Ein Inhaber kann mit dem Wiederherstellungscode ein neues festlegen.</translation>
    </message>
    <message>
        <source>Your password has been changed, and the server must check the new one.</source>
        <translation>Ihr Passwort wurde geändert, und der Server muss das neue prüfen.</translation>
    </message>
    <message>
        <source>This computer&apos;s clock has gone back, so the server must check your password.</source>
        <translation>Die Uhr dieses Computers wurde zurückgestellt, daher muss der Server Ihr Passwort prüfen.</translation>
    </message>
    <message>
        <source>The server last checked your password more than %1 hours ago.</source>
        <translation>Der Server hat Ihr Passwort zuletzt vor mehr als %1 Stunden geprüft.</translation>
    </message>
    <message>
        <source>There have been %1 wrong tries since the server last checked your password.</source>
        <translation>Seit der Server Ihr Passwort zuletzt geprüft hat, gab es %1 Fehlversuche.</translation>
    </message>
    <message>
        <source>It cannot be reached now. To sell meanwhile, try a PIN.</source>
        <translation>Er ist gerade nicht erreichbar. Versuchen Sie es mit einer PIN, um inzwischen zu verkaufen.</translation>
    </message>
    <message>
        <source>The customer&apos;s name</source>
        <translation>Der Name des Kunden</translation>
    </message>
    <message>
        <source>The phone number</source>
        <translation>Die Telefonnummer</translation>
    </message>
    <message>
        <source>The email address</source>
        <translation>Die E-Mail-Adresse</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not an email address. Correct it, or leave it out.</source>
        <translation>„%1“ ist keine E-Mail-Adresse. Korrigieren Sie die Angabe oder lassen Sie sie weg.</translation>
    </message>
    <message>
        <source>%L1 more</source>
        <translation>%L1 weitere</translation>
    </message>
    <message>
        <source>The server has %1 (%2).</source>
        <translation>Der Server hat %1 (%2).</translation>
    </message>
    <message>
        <source>It lacks %1.</source>
        <translation>Dort fehlt Folgendes: %1.</translation>
    </message>
    <message>
        <source>Its copy differs for %1.</source>
        <translation>Dort weicht Folgendes ab: %1.</translation>
    </message>
    <message>
        <source>This till lacks %L1 of those.</source>
        <translation>Davon nicht auf dieser Kasse: %L1.</translation>
    </message>
    <message>
        <source>Sales on this till: %1 (%2). %3</source>
        <translation>Verkäufe an dieser Kasse: %1 (%2). %3</translation>
    </message>
    <message>
        <source>This till made no sales, and the server agrees.</source>
        <translation>An dieser Kasse gab es keine Verkäufe, und der Server bestätigt das.</translation>
    </message>
    <message>
        <source>The one sale, %1, is on the server.</source>
        <translation>Der einzige Verkauf, %1, ist auf dem Server.</translation>
    </message>
    <message>
        <source>All %1 sales, %2, are on the server.</source>
        <translation>Alle %1 Verkäufe, zusammen %2, sind auf dem Server.</translation>
    </message>
    <message>
        <source>%1 was refunded twice</source>
        <translation>%1 wurde doppelt erstattet</translation>
    </message>
    <message>
        <source>%1 was refunded to one tender twice</source>
        <translation>%1 wurde doppelt über dieselbe Zahlart erstattet</translation>
    </message>
    <message>
        <source>%1: %2 sold and %3 refunded, on %4.</source>
        <translation>%1: %2 verkauft und %3 erstattet, auf %4.</translation>
    </message>
    <message>
        <source>%1: %2 more went back than was paid.</source>
        <translation>%1: %2 mehr zurückgezahlt als bezahlt.</translation>
    </message>
    <message>
        <source>The tills had not synced, so neither knew of the other&apos;s refund. Both stand, since the money was paid out. Ask the staff on those receipts, and check the stock.</source>
        <translation>Die Kassen waren nicht synchronisiert, daher wusste keine von der Erstattung der anderen. Beide bleiben gültig, da das Geld ausgezahlt wurde. Fragen Sie das auf diesen Bons genannte Personal und prüfen Sie den Bestand.</translation>
    </message>
    <message>
        <source>Receipt %1</source>
        <translation>Bon %1</translation>
    </message>
    <message>
        <source>A record of the cash drawer</source>
        <translation>Eine Buchung der Kassenlade</translation>
    </message>
    <message>
        <source>A change to %1</source>
        <translation>Eine Änderung an %1</translation>
    </message>
    <message>
        <source>A change</source>
        <translation>Eine Änderung</translation>
    </message>
    <message>
        <source>%1 was set aside by the server</source>
        <translation>%1 wurde vom Server zurückgestellt</translation>
    </message>
    <message>
        <source>Till %1 sent it, and the server could not take it in. It is kept whole and holds up nothing else, but the other tills do not have it.</source>
        <translation>Kasse %1 hat den Eintrag gesendet, und der Server konnte ihn nicht übernehmen. Er bleibt vollständig erhalten und hält nichts anderes auf, aber die anderen Kassen haben ihn nicht.</translation>
    </message>
    <message>
        <source>The server&apos;s reason: %1</source>
        <translation>Begründung des Servers: %1</translation>
    </message>
    <message>
        <source>It will be sent again when %1 next syncs.</source>
        <translation>Er wird erneut gesendet, wenn %1 das nächste Mal synchronisiert.</translation>
    </message>
    <message>
        <source>%1 sent it again.</source>
        <translation>%1 hat ihn erneut gesendet.</translation>
    </message>
    <message>
        <source>It holds money, so it cannot be dismissed. Export it for whoever runs the server, and try again once the cause is mended.</source>
        <translation>Der Eintrag betrifft Geld und kann daher nicht verworfen werden. Exportieren Sie ihn für den Betreiber des Servers und wählen Sie „Wiederholen“, sobald die Ursache behoben ist.</translation>
    </message>
    <message>
        <source>Trying again sends it in your name, if you have signed in on %1 with your password. Dismissing it undoes the change there.</source>
        <translation>„Wiederholen“ sendet den Eintrag in Ihrem Namen, sofern Sie sich an %1 schon mit Ihrem Passwort angemeldet haben. „Verwerfen“ macht die Änderung dort rückgängig.</translation>
    </message>
    <message>
        <source>Try again if the cause has been mended. Dismissing it undoes the change on %1.</source>
        <translation>Wählen Sie „Wiederholen“, wenn die Ursache behoben ist. „Verwerfen“ macht die Änderung an %1 rückgängig.</translation>
    </message>
    <message>
        <source>It is too large to export from here. The server has it in the table sync_parked.</source>
        <translation>Der Eintrag ist zu groß, um ihn von hier zu exportieren. Der Server hat ihn in der Tabelle sync_parked.</translation>
    </message>
    <message>
        <source>someone unknown</source>
        <translation>Unbekannt</translation>
    </message>
    <message>
        <source>Till %1 sent it in the name of %2, whose role does not allow it now.</source>
        <translation>Kasse %1 hat den Vorgang im Namen von %2 gesendet; die Rolle dieser Person erlaubt das derzeit nicht.</translation>
    </message>
    <message>
        <source>%1 lacks a manager&apos;s approval</source>
        <translation>%1: Freigabe eines Managers fehlt</translation>
    </message>
    <message>
        <source>%1 came from a revoked till</source>
        <translation>%1 kam von einer deaktivierten Kasse</translation>
    </message>
    <message>
        <source>It was made by %1, and collected from till %2.</source>
        <translation>Der Vorgang wurde von %1 erfasst und von Kasse %2 abgeholt.</translation>
    </message>
    <message>
        <source>%1 names %2, who is revoked</source>
        <translation>%1 nennt eine deaktivierte Person: %2</translation>
    </message>
    <message>
        <source>Till %1 sent it after their access had ended. It may have been made before.</source>
        <translation>Kasse %1 hat den Vorgang gesendet, nachdem der Zugang der Person geendet hatte. Er kann vorher erfasst worden sein.</translation>
    </message>
    <message>
        <source>%1: confirm that %2 approved it</source>
        <translation>%1: Freigabe durch %2 bestätigen</translation>
    </message>
    <message>
        <source>%1 has never signed in on till %2 with a password, so the server cannot take that till&apos;s word for it. One such sign-in ends these notices.</source>
        <translation>%1 hat sich an Kasse %2 noch nie mit Passwort angemeldet, daher kann sich der Server nicht auf die Angabe dieser Kasse verlassen. Eine solche Anmeldung beendet diese Hinweise.</translation>
    </message>
    <message>
        <source>%1 names the wrong person or till</source>
        <translation>%1 nennt die falsche Person oder Kasse</translation>
    </message>
    <message>
        <source>Till %1 sent it for %2. Evertill does not do that by itself.</source>
        <translation>Kasse %1 hat den Vorgang für %2 gesendet. Von sich aus tut Evertill das nicht.</translation>
    </message>
    <message>
        <source>It stands, since the money changed hands.</source>
        <translation>Der Vorgang bleibt gültig, da Geld geflossen ist.</translation>
    </message>
    <message>
        <source>The server has gone back to an earlier state</source>
        <translation>Der Server ist auf einen früheren Stand zurückgefallen</translation>
    </message>
    <message>
        <source>Till %1 gave back records that the server had lost</source>
        <translation>Kasse %1 hat Datensätze nachgeliefert, die der Server verloren hatte</translation>
    </message>
    <message>
        <source>It held copies of sales or stock movements that the server lacked. Each is stored once, also when the till that made it sends it too. This is usual after a restore. If there has been none, ask whoever runs the server.</source>
        <translation>Sie hatte Kopien von Verkäufen oder Bestandsbewegungen, die dem Server fehlten. Jeder Datensatz wird nur einmal gespeichert, auch wenn ihn die ursprüngliche Kasse ebenfalls sendet. Nach einer Wiederherstellung ist das normal. Gab es keine, fragen Sie den Betreiber des Servers.</translation>
    </message>
    <message>
        <source>Till %1 is a copy of %2</source>
        <translation>Kasse %1 ist eine Kopie von %2</translation>
    </message>
    <message>
        <source>It was restored from a backup of %2, or that till&apos;s disk was copied, so it has taken the number %1. The sales of both are kept, and a few receipt numbers may appear twice.
If %2 is no longer in use, an owner should revoke it under Tills. If nobody knows of a copy, revoke both.</source>
        <translation>Sie wurde aus einer Sicherung von %2 wiederhergestellt, oder das Laufwerk jener Kasse wurde kopiert; daher hat sie die Nummer %1 erhalten. Die Verkäufe beider bleiben erhalten, und einige Bonnummern können doppelt vorkommen.
Wird %2 nicht mehr benutzt, sollte ein Inhaber sie unter „Kassen“ deaktivieren. Weiß niemand von einer Kopie, deaktivieren Sie beide.</translation>
    </message>
    <message>
        <source>deal with this</source>
        <translation>das erledigen</translation>
    </message>
    <message>
        <source>This till has no open notice %1.</source>
        <translation>Diese Kasse hat keinen offenen Hinweis %1.</translation>
    </message>
    <message>
        <source>%1: more sold than was in stock</source>
        <translation>%1: mehr verkauft, als auf Lager war</translation>
    </message>
    <message>
        <source>Its stock in this store fell to %1. The sales stand. A delivery may not have been entered, so count it and correct the level.</source>
        <translation>Der Bestand in dieser Filiale ist auf %1 gesunken. Die Verkäufe bleiben gültig. Vielleicht wurde eine Lieferung nicht erfasst; zählen Sie nach und korrigieren Sie den Bestand.</translation>
    </message>
    <message>
        <source>A notice from the server: %1</source>
        <translation>Ein Hinweis vom Server: %1</translation>
    </message>
    <message>
        <source>Update this till to read it.</source>
        <translation>Aktualisieren Sie diese Kasse, um ihn zu lesen.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; cannot be dismissed: it holds money, or is about to be sent again.</source>
        <translation>„%1“ kann nicht verworfen werden: Der Eintrag betrifft Geld oder wird gleich erneut gesendet.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is nothing that can be tried again now.</source>
        <translation>„%1“ kann derzeit nicht wiederholt werden.</translation>
    </message>
    <message>
        <source>%1 years</source>
        <translation>%1 Jahre</translation>
    </message>
    <message>
        <source>%1 days</source>
        <translation>%1 Tage</translation>
    </message>
    <message>
        <source>%1 hours</source>
        <translation>%1 Stunden</translation>
    </message>
    <message>
        <source>%1 minutes</source>
        <translation>%1 Minuten</translation>
    </message>
    <message>
        <source>%1 ahead of</source>
        <translation>%1 vor</translation>
    </message>
    <message>
        <source>%1 behind</source>
        <translation>%1 nach</translation>
    </message>
    <message>
        <source>Only the shop&apos;s owner can join it to a server.</source>
        <translation>Nur der Inhaber kann das Geschäft mit einem Server verbinden.</translation>
    </message>
    <message>
        <source>The shop&apos;s first till has not sent the shop to the server yet. Let it sync, then join again with the same code.</source>
        <translation>Die erste Kasse hat das Geschäft noch nicht an den Server gesendet. Lassen Sie sie synchronisieren und verbinden Sie dann erneut mit demselben Code.</translation>
    </message>
    <message>
        <source>This till has already joined %1, which still knows it.</source>
        <translation>Diese Kasse ist bereits mit %1 verbunden und dort noch bekannt.</translation>
    </message>
    <message>
        <source>Revoked</source>
        <translation>Deaktiviert</translation>
    </message>
    <message>
        <source>Reads and writes</source>
        <translation>Liest und schreibt</translation>
    </message>
    <message>
        <source>Only reads</source>
        <translation>Liest nur</translation>
    </message>
    <message>
        <source>Last used %1</source>
        <translation>Zuletzt verwendet: %1</translation>
    </message>
    <message>
        <source>Never used</source>
        <translation>Nie verwendet</translation>
    </message>
    <message>
        <source>manage API keys</source>
        <translation>API-Schlüssel verwalten</translation>
    </message>
    <message>
        <source>A store comes into being when its first till joins.</source>
        <translation>Eine Filiale entsteht, wenn sich ihre erste Kasse verbindet.</translation>
    </message>
    <message>
        <source>That is no longer in the list.</source>
        <translation>Das steht nicht mehr in der Liste.</translation>
    </message>
    <message>
        <source>Rate, in percent</source>
        <translation>Steuersatz in Prozent</translation>
    </message>
    <message>
        <source>Time zone, if not the shop&apos;s</source>
        <translation>Zeitzone, falls abweichend</translation>
    </message>
    <message>
        <source>change a store</source>
        <translation>eine Filiale ändern</translation>
    </message>
    <message>
        <source>There is already one called %1.</source>
        <translation>Es gibt bereits einen Eintrag namens %1.</translation>
    </message>
    <message>
        <source>A store stays, since its sales name it. Revoke its tills to close it.</source>
        <translation>Eine Filiale bleibt bestehen, da ihre Verkäufe auf sie verweisen. Deaktivieren Sie ihre Kassen, um sie zu schließen.</translation>
    </message>
    <message>
        <source>Products still bear this tax, such as %1. Give them another first.</source>
        <translation>Es gibt noch Artikel mit dieser Steuer, etwa %1. Geben Sie ihnen zuerst eine andere.</translation>
    </message>
    <message>
        <source>This is the shop&apos;s usual tax. Choose another first.</source>
        <translation>Dies ist die Standardsteuer des Geschäfts. Wählen Sie zuerst eine andere.</translation>
    </message>
    <message>
        <source>change the usual tax</source>
        <translation>die Standardsteuer ändern</translation>
    </message>
    <message>
        <source>Sold</source>
        <translation>Verkauft</translation>
    </message>
    <message>
        <source>Returned</source>
        <translation>Retourniert</translation>
    </message>
    <message>
        <source>Imported</source>
        <translation>Importiert</translation>
    </message>
    <message>
        <source>Level typed in</source>
        <translation>Bestand eingegeben</translation>
    </message>
    <message>
        <source>Counted</source>
        <translation>Gezählt</translation>
    </message>
    <message>
        <source>Delivered</source>
        <translation>Geliefert</translation>
    </message>
    <message>
        <source>Sent to another store</source>
        <translation>An andere Filiale gesendet</translation>
    </message>
    <message>
        <source>Came from another store</source>
        <translation>Von anderer Filiale erhalten</translation>
    </message>
    <message>
        <source>Damaged</source>
        <translation>Beschädigt</translation>
    </message>
    <message>
        <source>Expired</source>
        <translation>Abgelaufen</translation>
    </message>
    <message>
        <source>Lost or stolen</source>
        <translation>Verlust, Diebstahl</translation>
    </message>
    <message>
        <source>Used by the shop</source>
        <translation>Eigenverbrauch</translation>
    </message>
    <message>
        <source>Found</source>
        <translation>Gefunden</translation>
    </message>
    <message>
        <source>Changed by another system</source>
        <translation>Von anderem System geändert</translation>
    </message>
    <message>
        <source>Made one with another product</source>
        <translation>Mit anderem Artikel zusammengeführt</translation>
    </message>
    <message>
        <source>Kept true to the last count</source>
        <translation>An letzte Zählung angeglichen</translation>
    </message>
    <message>
        <source>A transfer was taken in twice</source>
        <translation>Umlagerung doppelt angenommen</translation>
    </message>
    <message>
        <source>That basket is no longer parked.</source>
        <translation>Dieser Warenkorb ist nicht mehr geparkt.</translation>
    </message>
    <message>
        <source>The basket is partly paid. Finish the sale, or give that payment back and undo it on the payment screen.</source>
        <translation>Der Warenkorb ist teilweise bezahlt. Schließen Sie den Verkauf ab, oder geben Sie die Zahlung zurück und machen Sie sie in der Zahlungsansicht rückgängig.</translation>
    </message>
    <message>
        <source>a whole number</source>
        <translation>eine ganze Zahl</translation>
    </message>
    <message>
        <source>a number with at most %1 decimals</source>
        <translation>eine Zahl mit höchstens %1 Nachkommastellen</translation>
    </message>
    <message>
        <source>a date such as 2026-03-14</source>
        <translation>ein Datum wie 2026-03-14</translation>
    </message>
    <message>
        <source>shorter</source>
        <translation>kürzer</translation>
    </message>
    <message>
        <source>Products have no field &quot;%1&quot; here. If it is new, sync first.</source>
        <translation>Artikel haben hier kein Feld „%1“. Ist es neu, synchronisieren Sie zuerst.</translation>
    </message>
    <message>
        <source>%1 must be %2.</source>
        <translation>%1 muss %2 sein.</translation>
    </message>
    <message>
        <source>no PIN in this store</source>
        <translation>keine PIN in dieser Filiale</translation>
    </message>
    <message>
        <source>password, no PIN in this store</source>
        <translation>Passwort, keine PIN in dieser Filiale</translation>
    </message>
    <message>
        <source>PIN locked on this till</source>
        <translation>PIN an dieser Kasse gesperrt</translation>
    </message>
    <message>
        <source>PIN</source>
        <translation>PIN</translation>
    </message>
    <message>
        <source>PIN and password</source>
        <translation>PIN und Passwort</translation>
    </message>
    <message>
        <source>This shop has a server. Another owner can give you a new password under People, and so can whoever runs the server, with evertill-server reset-password.</source>
        <translation>Dieses Geschäft hat einen Server. Ein anderer Inhaber kann Ihnen unter „Personal“ ein neues Passwort geben, ebenso der Betreiber des Servers mit evertill-server reset-password.</translation>
    </message>
    <message>
        <source>That is not this till&apos;s recovery code.</source>
        <translation>Das ist nicht der Wiederherstellungscode dieser Kasse.</translation>
    </message>
    <message>
        <source>%1 is not an owner of this shop. An owner can give anyone else a new password.</source>
        <translation>%1 ist kein Inhaber dieses Geschäfts. Ein Inhaber kann allen anderen ein neues Passwort geben.</translation>
    </message>
    <message>
        <source>Staff, tills and keys can only be changed online.</source>
        <translation>Personal, Kassen und Schlüssel lassen sich nur online ändern.</translation>
    </message>
    <message>
        <source>That person has no PIN in this store.</source>
        <translation>Diese Person hat in dieser Filiale keine PIN.</translation>
    </message>
    <message>
        <source>That PIN is locked on this till, after %1 wrong tries. Sign in with a password, or ask a manager to unlock it under People.</source>
        <translation>Diese PIN ist nach %1 Fehlversuchen an dieser Kasse gesperrt. Melden Sie sich mit Passwort an oder bitten Sie einen Manager, sie unter „Personal“ zu entsperren.</translation>
    </message>
    <message>
        <source>There have been %1 wrong PINs. Try again in %2 s.</source>
        <translation>Die PIN war %1-mal falsch. Versuchen Sie es in %2 s erneut.</translation>
    </message>
    <message>
        <source>Type the PIN.</source>
        <translation>Geben Sie die PIN ein.</translation>
    </message>
    <message>
        <source>That is not the PIN of %1.</source>
        <translation>Das ist nicht die PIN von %1.</translation>
    </message>
    <message>
        <source>This shop&apos;s PINs stop after %1 h with no word from the server. Get this till online.</source>
        <translation>Die PINs dieses Geschäfts gelten nach %1 Std. ohne Serverkontakt nicht mehr. Bringen Sie diese Kasse online.</translation>
    </message>
    <message>
        <source>unlock a PIN</source>
        <translation>eine PIN entsperren</translation>
    </message>
    <message>
        <source>Only an owner can unlock an owner&apos;s PIN.</source>
        <translation>Nur ein Inhaber darf die PIN eines Inhabers entsperren.</translation>
    </message>
    <message>
        <source>A PIN is 4 to 8 digits.</source>
        <translation>Eine PIN hat 4 bis 8 Ziffern.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a change of price. Write it as +10%, -0.50 or =2.00.</source>
        <translation>„%1“ ist keine Preisänderung. Schreiben Sie sie wie +10%, -0.50 oder =2.00.</translation>
    </message>
    <message>
        <source>It was stopped.</source>
        <translation>Der Vorgang wurde gestoppt.</translation>
    </message>
    <message>
        <source>Choose the width of the paper.</source>
        <translation>Wählen Sie die Papierbreite.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a printer&apos;s address. Give its name or IP address, followed by a colon and its port if that is not 9100.</source>
        <translation>„%1“ ist keine Druckeradresse. Geben Sie den Namen oder die IP-Adresse an, gefolgt von Doppelpunkt und Port, falls dieser nicht 9100 ist.</translation>
    </message>
    <message>
        <source>Give the whole path of the printer&apos;s device, such as /dev/usb/lp0.</source>
        <translation>Geben Sie den vollständigen Gerätepfad des Druckers an, etwa /dev/usb/lp0.</translation>
    </message>
    <message>
        <source>Give the whole path of the folder for PDFs, such as %1.</source>
        <translation>Geben Sie den vollständigen Pfad des Ordners für PDFs an, etwa %1.</translation>
    </message>
    <message>
        <source>That product is no longer on sale.</source>
        <translation>Dieser Artikel ist nicht mehr im Verkauf.</translation>
    </message>
    <message>
        <source>A photo must be a JPEG or a PNG.</source>
        <translation>Ein Foto muss ein JPEG oder PNG sein.</translation>
    </message>
    <message>
        <source>Nothing was changed. %1</source>
        <translation>Es wurde nichts geändert. %1</translation>
    </message>
    <message>
        <source>The category</source>
        <translation>Die Kategorie</translation>
    </message>
    <message>
        <source>The supplier</source>
        <translation>Der Lieferant</translation>
    </message>
    <message>
        <source>The barcode</source>
        <translation>Der Barcode</translation>
    </message>
    <message>
        <source>The SKU</source>
        <translation>Die Artikelnummer</translation>
    </message>
    <message>
        <source>A barcode</source>
        <translation>Ein Barcode</translation>
    </message>
    <message>
        <source>Say what tells this variant from the others, such as Blue or Large.</source>
        <translation>Geben Sie an, was diese Variante von den anderen unterscheidet, etwa Blau oder Groß.</translation>
    </message>
    <message>
        <source>There is already a %1.</source>
        <translation>%1 gibt es bereits.</translation>
    </message>
    <message>
        <source>Discount</source>
        <translation>Rabatt</translation>
    </message>
    <message>
        <source>Exchange credit</source>
        <translation>Umtauschguthaben</translation>
    </message>
    <message>
        <source>Reference %1</source>
        <translation>Referenz %1</translation>
    </message>
    <message>
        <source>Change</source>
        <translation>Rückgeld</translation>
    </message>
    <message>
        <source>Tax number %1</source>
        <translation>Steuernummer %1</translation>
    </message>
    <message>
        <source>Refund of %1</source>
        <translation>Erstattung zu %1</translation>
    </message>
    <message>
        <source>COPY</source>
        <translation>KOPIE</translation>
    </message>
    <message>
        <source>Total</source>
        <translation>Summe</translation>
    </message>
    <message>
        <source>Includes %1 on %2</source>
        <translation>Enthält %1 auf %2</translation>
    </message>
    <message>
        <source>Customer: %1</source>
        <translation>Kunde: %1</translation>
    </message>
    <message>
        <source>Served by %1</source>
        <translation>Es bediente Sie %1</translation>
    </message>
    <message>
        <source>Approved by %1</source>
        <translation>Freigegeben von %1</translation>
    </message>
    <message>
        <source>Subtotal</source>
        <translation>Zwischensumme</translation>
    </message>
    <message>
        <source>1 item</source>
        <translation>1 Artikel</translation>
    </message>
    <message>
        <source>%1 items</source>
        <translation>%1 Artikel</translation>
    </message>
    <message>
        <source>Cash</source>
        <translation>Bar</translation>
    </message>
    <message>
        <source>Card</source>
        <translation>Karte</translation>
    </message>
    <message>
        <source>%1 in cash</source>
        <translation>%1 in bar</translation>
    </message>
    <message>
        <source>%1 by card</source>
        <translation>%1 per Karte</translation>
    </message>
    <message>
        <source>%1 by %2</source>
        <translation>%1 per %2</translation>
    </message>
    <message>
        <source> and </source>
        <translation> und </translation>
    </message>
    <message>
        <source>This till does not hold that sale.</source>
        <translation>Dieser Verkauf ist nicht auf dieser Kasse gespeichert.</translation>
    </message>
    <message>
        <source>%1 is itself a refund.</source>
        <translation>%1 ist selbst eine Erstattung.</translation>
    </message>
    <message>
        <source>Only %1 of %2 (line %3) can still be refunded.</source>
        <translation>Von %2 (Position %3) kann nur noch die Menge %1 erstattet werden.</translation>
    </message>
    <message>
        <source>All of %1 has been refunded already.</source>
        <translation>%1 wurde bereits vollständig erstattet.</translation>
    </message>
    <message>
        <source>Choose what is being returned.</source>
        <translation>Wählen Sie, was zurückgegeben wird.</translation>
    </message>
    <message>
        <source>Sales</source>
        <translation>Verkäufe</translation>
    </message>
    <message>
        <source>Refunds</source>
        <translation>Erstattungen</translation>
    </message>
    <message>
        <source>Net of tax</source>
        <translation>Netto</translation>
    </message>
    <message>
        <source>By tender</source>
        <translation>Nach Zahlart</translation>
    </message>
    <message>
        <source>By tax</source>
        <translation>Nach Steuer</translation>
    </message>
    <message>
        <source>No tax on %1</source>
        <translation>Keine Steuer auf %1</translation>
    </message>
    <message>
        <source>By cashier</source>
        <translation>Nach Kassierer</translation>
    </message>
    <message>
        <source>Not in the total</source>
        <translation>Nicht in der Summe</translation>
    </message>
    <message>
        <source>Discounts given</source>
        <translation>Gewährte Rabatte</translation>
    </message>
    <message>
        <source>Voids</source>
        <translation>Stornos</translation>
    </message>
    <message>
        <source>Drawer opened, no sale</source>
        <translation>Nullbons (Lade geöffnet)</translation>
    </message>
    <message>
        <source>Paid in</source>
        <translation>Einlage</translation>
    </message>
    <message>
        <source>Paid out</source>
        <translation>Entnahme</translation>
    </message>
    <message>
        <source>This till does not hold that shift.</source>
        <translation>Diese Schicht ist nicht auf dieser Kasse gespeichert.</translation>
    </message>
    <message>
        <source>see the figures of a shift before its drawer is counted</source>
        <translation>die Zahlen einer Schicht vor dem Zählen der Lade einsehen</translation>
    </message>
    <message>
        <source>Z report %1-%2</source>
        <translation>Z-Bericht %1-%2</translation>
    </message>
    <message>
        <source>X report %1-%2</source>
        <translation>X-Bericht %1-%2</translation>
    </message>
    <message>
        <source>Opened %1 by %2</source>
        <translation>Geöffnet %1 von %2</translation>
    </message>
    <message>
        <source>Closed %1 by %2</source>
        <translation>Geschlossen %1 von %2</translation>
    </message>
    <message>
        <source>Still open</source>
        <translation>Noch offen</translation>
    </message>
    <message>
        <source>Cash drawer</source>
        <translation>Kassenlade</translation>
    </message>
    <message>
        <source>Opening float</source>
        <translation>Anfangsbestand</translation>
    </message>
    <message>
        <source>Cash taken</source>
        <translation>Bareinnahmen</translation>
    </message>
    <message>
        <source>Expected</source>
        <translation>Soll</translation>
    </message>
    <message>
        <source>Short</source>
        <translation>Fehlbetrag</translation>
    </message>
    <message>
        <source>Over</source>
        <translation>Überschuss</translation>
    </message>
    <message>
        <source>Difference</source>
        <translation>Differenz</translation>
    </message>
    <message>
        <source>see the day&apos;s report</source>
        <translation>den Tagesbericht einsehen</translation>
    </message>
    <message>
        <source>Day report %1</source>
        <translation>Tagesbericht %1</translation>
    </message>
    <message>
        <source>Every till of store %1, as far as synced</source>
        <translation>Alle Kassen der Filiale %1, soweit synchronisiert</translation>
    </message>
    <message>
        <source>This till no longer keeps all the sales of that day. The server has them.</source>
        <translation>Diese Kasse hat nicht mehr alle Verkäufe dieses Tages. Der Server hat sie.</translation>
    </message>
    <message>
        <source>Other cash</source>
        <translation>Sonstiges Bargeld</translation>
    </message>
    <message>
        <source>Exact</source>
        <translation>Stimmt</translation>
    </message>
    <message>
        <source>%1 over</source>
        <translation>%1 zu viel</translation>
    </message>
    <message>
        <source>%1 short</source>
        <translation>%1 zu wenig</translation>
    </message>
    <message>
        <source>No category</source>
        <translation>Ohne Kategorie</translation>
    </message>
    <message>
        <source>Unknown</source>
        <translation>Unbekannt</translation>
    </message>
    <message>
        <source>Day</source>
        <translation>Tag</translation>
    </message>
    <message>
        <source>Hour</source>
        <translation>Stunde</translation>
    </message>
    <message>
        <source>Paid by</source>
        <translation>Zahlart</translation>
    </message>
    <message>
        <source>Cashier</source>
        <translation>Kassierer</translation>
    </message>
    <message>
        <source>Quantity</source>
        <translation>Menge</translation>
    </message>
    <message>
        <source>Net</source>
        <translation>Netto</translation>
    </message>
    <message>
        <source>Margin</source>
        <translation>Marge</translation>
    </message>
    <message>
        <source>Margin %</source>
        <translation>Marge %</translation>
    </message>
    <message>
        <source>All stores, from the server.</source>
        <translation>Alle Filialen, vom Server.</translation>
    </message>
    <message>
        <source>%1, from the server.</source>
        <translation>%1, vom Server.</translation>
    </message>
    <message>
        <source>Only what this till holds: the sales of %1, with its other tills&apos; as far as they have synced.</source>
        <translation>Nur die Daten dieser Kasse: die Verkäufe von %1, von den anderen Kassen nur, soweit synchronisiert.</translation>
    </message>
    <message>
        <source>It holds none from before %1.</source>
        <translation>Sie hat keine aus der Zeit vor dem %1.</translation>
    </message>
    <message>
        <source>see reports</source>
        <translation>Berichte einsehen</translation>
    </message>
    <message>
        <source>There is no report by &quot;%1&quot;. Use one of %2.</source>
        <translation>Es gibt keinen Bericht nach „%1“. Zur Wahl: %2.</translation>
    </message>
    <message>
        <source>The first day is after the last.</source>
        <translation>Der erste Tag liegt nach dem letzten.</translation>
    </message>
    <message>
        <source>Sales by %1</source>
        <translation>Verkäufe nach %1</translation>
    </message>
    <message>
        <source>tender</source>
        <translation>Zahlart</translation>
    </message>
    <message>
        <source>Cost and margin leave out what was sold with no cost.</source>
        <translation>In EK-Preis und Marge fehlt, was ohne EK-Preis verkauft wurde.</translation>
    </message>
    <message>
        <source>approve a return without a receipt</source>
        <translation>eine Retoure ohne Bon freigeben</translation>
    </message>
    <message>
        <source>approve a refund</source>
        <translation>eine Erstattung freigeben</translation>
    </message>
    <message>
        <source>approve a change of price</source>
        <translation>eine Preisänderung freigeben</translation>
    </message>
    <message>
        <source>approve a discount</source>
        <translation>einen Rabatt freigeben</translation>
    </message>
    <message>
        <source>%1 no longer has access to this shop. Ask another manager.</source>
        <translation>%1 hat keinen Zugang mehr zu diesem Geschäft. Fragen Sie einen anderen Manager.</translation>
    </message>
    <message>
        <source>No product has that code.</source>
        <translation>Kein Artikel hat diesen Code.</translation>
    </message>
    <message>
        <source>That code now belongs to %1.</source>
        <translation>Dieser Code gehört jetzt zu %1.</translation>
    </message>
    <message>
        <source>The code</source>
        <translation>Der Code</translation>
    </message>
    <message>
        <source>That choice is only for two products that have the same SKU or barcode.</source>
        <translation>Diese Wahl gibt es nur für zwei Artikel mit derselben Artikelnummer oder demselben Barcode.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a field of this conflict.</source>
        <translation>„%1“ ist kein Feld dieses Konflikts.</translation>
    </message>
    <message>
        <source>Type the value to use, or choose one of the two.</source>
        <translation>Geben Sie den gewünschten Wert ein oder wählen Sie einen der beiden.</translation>
    </message>
    <message>
        <source>settle a conflict</source>
        <translation>einen Konflikt klären</translation>
    </message>
    <message>
        <source>This till has no conflict %1.</source>
        <translation>Diese Kasse hat keinen Konflikt %1.</translation>
    </message>
    <message>
        <source>settle a conflict in the shop&apos;s settings</source>
        <translation>einen Konflikt in den Einstellungen des Geschäfts klären</translation>
    </message>
    <message>
        <source>That has been settled already.</source>
        <translation>Das wurde bereits geklärt.</translation>
    </message>
    <message>
        <source>No shift is open on this till.</source>
        <translation>An dieser Kasse ist keine Schicht offen.</translation>
    </message>
    <message>
        <source>A shift has been open since %1. Close it first, or add the float as cash paid in.</source>
        <translation>Seit %1 ist eine Schicht offen. Schließen Sie sie zuerst oder buchen Sie den Anfangsbestand als Einlage.</translation>
    </message>
    <message>
        <source>Opened a shift</source>
        <translation>Schicht geöffnet</translation>
    </message>
    <message>
        <source>The amount must be more than nothing.</source>
        <translation>Der Betrag muss größer als null sein.</translation>
    </message>
    <message>
        <source>That is more than the drawer should hold. Check the amount, or first pay in a float that was not entered.</source>
        <translation>Das ist mehr, als in der Lade sein sollte. Prüfen Sie den Betrag oder buchen Sie zuerst einen nicht erfassten Anfangsbestand als Einlage.</translation>
    </message>
    <message>
        <source>Paid cash in or out</source>
        <translation>Bargeld eingelegt oder entnommen</translation>
    </message>
    <message>
        <source>The reason</source>
        <translation>Der Grund</translation>
    </message>
    <message>
        <source>Closed a shift</source>
        <translation>Schicht geschlossen</translation>
    </message>
    <message>
        <source>This computer does not know the shop&apos;s time zone, %1. Update its time zone data.</source>
        <translation>Dieser Computer kennt die Zeitzone des Geschäfts, %1, nicht. Aktualisieren Sie seine Zeitzonendaten.</translation>
    </message>
    <message>
        <source>This till has no shop yet. Set up a new one, or join a server.</source>
        <translation>Diese Kasse hat noch kein Geschäft. Richten Sie ein neues ein oder verbinden Sie sie mit einem Server.</translation>
    </message>
    <message>
        <source>The till has &quot;%1&quot; already. Leave it out.</source>
        <translation>Die Kasse hat „%1“ bereits. Lassen Sie es weg.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is too long for a button. Use at most %2 characters.</source>
        <translation>„%1“ ist zu lang für eine Schaltfläche. Verwenden Sie höchstens %2 Zeichen.</translation>
    </message>
    <message>
        <source>There is room for %1 ways to pay beside cash and card.</source>
        <translation>Außer Bar und Karte ist Platz für %1 Zahlarten.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a whole number of minutes or hours, from 0 to %2.</source>
        <translation>„%1“ ist keine ganze Zahl von Minuten oder Stunden zwischen 0 und %2.</translation>
    </message>
    <message>
        <source>change the shop&apos;s settings</source>
        <translation>die Einstellungen des Geschäfts ändern</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a setting. Use one of %2.</source>
        <translation>„%1“ ist keine Einstellung. Zur Wahl: %2.</translation>
    </message>
    <message>
        <source>A setting</source>
        <translation>Eine Einstellung</translation>
    </message>
    <message>
        <source>The shop&apos;s name</source>
        <translation>Name des Geschäfts</translation>
    </message>
    <message>
        <source>Tax is rounded half-up or half-even.</source>
        <translation>Die Steuer wird nach half-up oder half-even gerundet.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a time of day. Write it as 23:55.</source>
        <translation>„%1“ ist keine Uhrzeit. Schreiben Sie sie wie 23:55.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a locale. One looks like en_GB or de_DE.</source>
        <translation>„%1“ ist kein Gebietsschema. Beispiele sind de_DE und en_GB.</translation>
    </message>
    <message>
        <source>The shop needs a name of 1 to %1 characters.</source>
        <translation>Das Geschäft braucht einen Namen mit 1 bis %1 Zeichen.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a time zone. One looks like Europe/London or America/New_York.</source>
        <translation>„%1“ ist keine Zeitzone. Beispiele sind Europe/Berlin und America/New_York.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a way to round tax. Use half-up or half-even.</source>
        <translation>„%1“ ist keine Rundungsart für die Steuer. Verwenden Sie half-up oder half-even.</translation>
    </message>
    <message>
        <source>The owner&apos;s name can have at most %1 characters.</source>
        <translation>Der Name des Inhabers darf höchstens %1 Zeichen haben.</translation>
    </message>
    <message>
        <source>This till already belongs to a shop. Use an empty data folder for a new one.</source>
        <translation>Diese Kasse gehört bereits zu einem Geschäft. Verwenden Sie für ein neues einen leeren Datenordner.</translation>
    </message>
    <message>
        <source>The server cannot be reached, and %1 has not signed in on this till with a password before. Use a PIN, or sign in as someone who has.</source>
        <translation>Der Server ist nicht erreichbar, und %1 hat sich an dieser Kasse noch nie mit Passwort angemeldet. Verwenden Sie eine PIN oder melden Sie sich als jemand an, der das schon getan hat.</translation>
    </message>
    <message>
        <source>That email and password do not match.</source>
        <translation>E-Mail-Adresse und Passwort passen nicht zusammen.</translation>
    </message>
    <message>
        <source>You no longer have access to this shop. Ask its owner.</source>
        <translation>Sie haben keinen Zugang mehr zu diesem Geschäft. Wenden Sie sich an den Inhaber.</translation>
    </message>
    <message>
        <source>Only a manager can %1.</source>
        <translation>Nur ein Manager darf %1.</translation>
    </message>
    <message>
        <source>Only an owner can %1.</source>
        <translation>Nur ein Inhaber darf %1.</translation>
    </message>
    <message>
        <source>A PIN is not enough to %1. Sign in with your password.</source>
        <translation>Wer %1 möchte, braucht mehr als eine PIN. Melden Sie sich mit Ihrem Passwort an.</translation>
    </message>
    <message>
        <source>No access</source>
        <translation>Kein Zugang</translation>
    </message>
    <message>
        <source>Manager</source>
        <translation>Manager</translation>
    </message>
    <message>
        <source>Owner</source>
        <translation>Inhaber</translation>
    </message>
    <message>
        <source>An owner has revoked this till. It has kept everything. On another till, under Tills, an owner can collect its unsent sales or let it back in.</source>
        <translation>Ein Inhaber hat diese Kasse deaktiviert. Alle Daten sind erhalten. An einer anderen Kasse kann ein Inhaber unter „Kassen“ ihre ungesendeten Verkäufe abholen oder sie reaktivieren.</translation>
    </message>
    <message>
        <source>Every quantity is zero.</source>
        <translation>Alle Mengen sind null.</translation>
    </message>
    <message>
        <source>An adjustment needs a reason, such as damaged, expired or found.</source>
        <translation>Eine Korrektur braucht einen Grund, etwa damaged (beschädigt), expired (abgelaufen) oder found (gefunden).</translation>
    </message>
    <message>
        <source>Choose another of the shop&apos;s stores to send it to.</source>
        <translation>Wählen Sie eine andere Filiale des Geschäfts als Ziel.</translation>
    </message>
    <message>
        <source>This store is not waiting for that transfer. Another till may have taken it in.</source>
        <translation>Diese Filiale erwartet diese Umlagerung nicht. Vielleicht hat eine andere Kasse sie angenommen.</translation>
    </message>
    <message>
        <source>Give from 1 to %L1 products at a time.</source>
        <translation>Geben Sie jeweils 1 bis %L1 Artikel an.</translation>
    </message>
    <message>
        <source>A quantity must be from 0 to %1.</source>
        <translation>Eine Menge muss zwischen 0 und %1 liegen.</translation>
    </message>
    <message>
        <source>This list is full, at %L1 products. Finish it, and start another.</source>
        <translation>Diese Liste ist mit %L1 Artikeln voll. Schließen Sie sie ab und beginnen Sie eine neue.</translation>
    </message>
    <message>
        <source>%1 sent</source>
        <translation>%1 versendet</translation>
    </message>
    <message>
        <source>Delivery</source>
        <translation>Lieferung</translation>
    </message>
    <message>
        <source>Delivery from %1</source>
        <translation>Lieferung von %1</translation>
    </message>
    <message>
        <source>Transfer from %1</source>
        <translation>Umlagerung von %1</translation>
    </message>
    <message>
        <source>Transfer to %1</source>
        <translation>Umlagerung an %1</translation>
    </message>
    <message>
        <source>On its way</source>
        <translation>Unterwegs</translation>
    </message>
    <message>
        <source>Arrived, not as sent</source>
        <translation>Abweichend angekommen</translation>
    </message>
    <message>
        <source>Arrived</source>
        <translation>Angekommen</translation>
    </message>
    <message>
        <source>Stock value</source>
        <translation>Bestandswert</translation>
    </message>
    <message>
        <source>What %1 holds now, as far as this till has synced.</source>
        <translation>Aktueller Bestand für %1, soweit diese Kasse synchronisiert ist.</translation>
    </message>
    <message>
        <source>the whole shop</source>
        <translation>das ganze Geschäft</translation>
    </message>
    <message>
        <source>At cost</source>
        <translation>EK-Wert</translation>
    </message>
    <message>
        <source>At price</source>
        <translation>VK-Wert</translation>
    </message>
    <message>
        <source>choose where backups go</source>
        <translation>den Speicherort der Sicherungen wählen</translation>
    </message>
    <message>
        <source>manage the tills</source>
        <translation>die Kassen verwalten</translation>
    </message>
    <message>
        <source>Revoked, and may send its sales</source>
        <translation>Deaktiviert, darf ihre Verkäufe senden</translation>
    </message>
    <message>
        <source>%1 can have at most %2 characters.</source>
        <translation>%1 darf höchstens %2 Zeichen haben.</translation>
    </message>
    <message>
        <source>A value for &quot;%1&quot; cannot be typed here.</source>
        <translation>Für „%1“ kann hier kein Wert eingegeben werden.</translation>
    </message>
    <message>
        <source>The %1</source>
        <translation>Das Feld „%1“</translation>
    </message>
    <message>
        <source>Another till has just changed &quot;%1&quot; to &quot;%2&quot;. Nothing was saved. Open this again to change that.</source>
        <translation>Eine andere Kasse hat gerade „%1“ in „%2“ geändert. Es wurde nichts gespeichert. Öffnen Sie das Formular erneut, um das zu ändern.</translation>
    </message>
    <message>
        <source>%1 could not be saved (%2).</source>
        <translation>%1 konnte nicht gespeichert werden (%2).</translation>
    </message>
    <message>
        <source>PIN locked</source>
        <translation>PIN gesperrt</translation>
    </message>
    <message>
        <source>Cost %1</source>
        <translation>EK %1</translation>
    </message>
    <message>
        <source>No tax</source>
        <translation>Keine Steuer</translation>
    </message>
    <message>
        <source>%1 cannot be read as a picture (%2). Choose a JPEG or a PNG.</source>
        <translation>%1 kann nicht als Bild gelesen werden (%2). Wählen Sie ein JPEG oder PNG.</translation>
    </message>
    <message>
        <source>This computer&apos;s Qt cannot write JPEG pictures.</source>
        <translation>Das Qt dieses Computers kann keine JPEG-Bilder schreiben.</translation>
    </message>
    <message>
        <source>Test page</source>
        <translation>Testseite</translation>
    </message>
    <message>
        <source>These digits should fill one line:</source>
        <translation>Die Ziffern sollten eine Zeile füllen:</translation>
    </message>
    <message>
        <source>That line has the price on its label. Scan each piece, or remove the line.</source>
        <translation>Diese Position hat den Preis ihres Etiketts. Scannen Sie jedes Stück einzeln oder entfernen Sie die Position.</translation>
    </message>
    <message>
        <source>Reorder at %1</source>
        <translation>Meldebestand %1</translation>
    </message>
    <message>
        <source>no tenant, store or till number</source>
        <translation>Mandant, Filiale oder Kassennummer fehlt</translation>
    </message>
    <message>
        <source>not the file that was sent</source>
        <translation>nicht die gesendete Datei</translation>
    </message>
    <message>
        <source>not the file that was asked for</source>
        <translation>nicht die angeforderte Datei</translation>
    </message>
    <message>
        <source>Nothing is sent over plain http:// except to this computer.</source>
        <translation>Über unverschlüsseltes http:// wird nur an diesen Computer gesendet.</translation>
    </message>
    <message>
        <source>Stopped.</source>
        <translation>Gestoppt.</translation>
    </message>
    <message>
        <source>%1 sent a reply larger than any that an Evertill server sends.</source>
        <translation>%1 hat eine größere Antwort gesendet, als ein Evertill-Server je sendet.</translation>
    </message>
    <message>
        <source>The certificate of %1 is not the one that this till&apos;s code names, and no authority vouches for it. Nothing was sent. Check the address and the code.</source>
        <translation>Das Zertifikat von %1 ist nicht das im Code dieser Kasse genannte, und keine Zertifizierungsstelle bürgt dafür. Es wurde nichts gesendet. Prüfen Sie Adresse und Code.</translation>
    </message>
    <message>
        <source>The server at %1 cannot be reached (%2).</source>
        <translation>Der Server unter %1 ist nicht erreichbar (%2).</translation>
    </message>
    <message>
        <source>no answer in time</source>
        <translation>keine rechtzeitige Antwort</translation>
    </message>
    <message>
        <source>The server&apos;s tables are being changed. Try again shortly.</source>
        <translation>Die Tabellen des Servers werden gerade geändert. Versuchen Sie es gleich erneut.</translation>
    </message>
    <message>
        <source>no tables</source>
        <translation>keine Tabellen</translation>
    </message>
    <message>
        <source>no cursor</source>
        <translation>kein Cursor</translation>
    </message>
    <message>
        <source>not the page that was asked for</source>
        <translation>nicht die angeforderte Seite</translation>
    </message>
    <message>
        <source>changes out of order</source>
        <translation>Änderungen in falscher Reihenfolge</translation>
    </message>
    <message>
        <source>not one verdict for each entry</source>
        <translation>nicht genau ein Ergebnis je Eintrag</translation>
    </message>
    <message>
        <source>a verdict that fits no entry</source>
        <translation>ein Ergebnis, das zu keinem Eintrag passt</translation>
    </message>
    <message>
        <source>no list of what it has</source>
        <translation>keine Liste seiner Daten</translation>
    </message>
    <message>
        <source>no word on the facts that were offered</source>
        <translation>keine Auskunft zu den angebotenen Buchungen</translation>
    </message>
    <message>
        <source>This till works alone: it has not joined a server.</source>
        <translation>Diese Kasse arbeitet allein: Sie ist mit keinem Server verbunden.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a server&apos;s address. One looks like https://sync.example.com.</source>
        <translation>„%1“ ist keine Serveradresse. Ein Beispiel ist https://sync.example.com.</translation>
    </message>
    <message>
        <source>Plain http:// would show your sales and passwords to the network. Use the server&apos;s https:// address.</source>
        <translation>Unverschlüsseltes http:// würde Ihre Verkäufe und Passwörter im Netzwerk offenlegen. Verwenden Sie die https://-Adresse des Servers.</translation>
    </message>
    <message>
        <source>The reply from %1 makes no sense (%2), so it was ignored.</source>
        <translation>Die Antwort von %1 ergibt keinen Sinn (%2) und wurde ignoriert.</translation>
    </message>
    <message>
        <source>%1 refuses a request as too large. Its proxy must accept bodies of %2 MB.</source>
        <translation>%1 lehnt eine Anfrage als zu groß ab. Der Proxy dort muss Inhalte von %2 MB annehmen.</translation>
    </message>
    <message>
        <source>The server at %1 is not available just now (HTTP %2).</source>
        <translation>Der Server unter %1 ist gerade nicht verfügbar (HTTP %2).</translation>
    </message>
    <message>
        <source>%1 answered (HTTP %2), but not as an Evertill server. The network may be showing a login page, or the address may be wrong.</source>
        <translation>%1 hat geantwortet (HTTP %2), aber nicht als Evertill-Server. Vielleicht zeigt das Netzwerk eine Anmeldeseite, oder die Adresse ist falsch.</translation>
    </message>
    <message>
        <source>rows out of order</source>
        <translation>Zeilen in falscher Reihenfolge</translation>
    </message>
    <message>
        <source>Sent %L1, received %L2</source>
        <translation>%L1 gesendet, %L2 empfangen</translation>
    </message>
    <message>
        <source>%1, compared %L2</source>
        <translation>%1, %L2 verglichen</translation>
    </message>
    <message>
        <source>no tally</source>
        <translation>keine Kontrollsumme</translation>
    </message>
    <message>
        <source>a tally that its own rows do not add up to</source>
        <translation>eine Kontrollsumme, die nicht zu ihren Zeilen passt</translation>
    </message>
    <message>
        <source>The server has changes that this till has not fetched yet.</source>
        <translation>Der Server hat Änderungen, die diese Kasse noch nicht geladen hat.</translation>
    </message>
    <message>
        <source>All %L1 rows on this till match the server&apos;s.</source>
        <translation>Alle %L1 Zeilen dieser Kasse stimmen mit dem Server überein.</translation>
    </message>
    <message>
        <source>This till has not finished fetching its data. Sync first.</source>
        <translation>Diese Kasse hat ihre Daten noch nicht vollständig geladen. Synchronisieren Sie zuerst.</translation>
    </message>
    <message>
        <source>ranges out of order</source>
        <translation>Bereiche in falscher Reihenfolge</translation>
    </message>
    <message>
        <source>a row that does not fit</source>
        <translation>eine unpassende Zeile</translation>
    </message>
    <message>
        <source>The sum of %1.%2 is too large.</source>
        <translation>Die Summe von %1.%2 ist zu groß.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a store code. Use 1 to 12 letters (A to Z) and digits, such as MAIN.</source>
        <translation>„%1“ ist kein Filialkürzel. Verwenden Sie 1 bis 12 Buchstaben (A bis Z) und Ziffern, etwa MAIN.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; cannot name a table or a column. Use up to 40 of a to z, 0 to 9 and _, a letter first.</source>
        <translation>„%1“ ist als Tabellen- oder Spaltenname ungültig. Verwenden Sie bis zu 40 Zeichen aus a bis z, 0 bis 9 und _, mit einem Buchstaben am Anfang.</translation>
    </message>
    <message>
        <source>An added name must begin with x_, as in x_%1.</source>
        <translation>Ein hinzugefügter Name muss mit x_ beginnen, etwa x_%1.</translation>
    </message>
    <message>
        <source>%1 has &quot;%2&quot;, which is none of %3.</source>
        <translation>%1 enthält „%2“; erlaubt sind nur %3.</translation>
    </message>
    <message>
        <source>The %1 of %2 must be one of %3.</source>
        <translation>%1 von %2 muss eines von %3 sein.</translation>
    </message>
    <message>
        <source>No column can be added to %1.</source>
        <translation>Zu %1 kann keine Spalte hinzugefügt werden.</translation>
    </message>
    <message>
        <source>%1 needs a list of &quot;columns&quot;.</source>
        <translation>%1 braucht eine Liste „columns“.</translation>
    </message>
    <message>
        <source>A scale is from 0 to %1 decimals.</source>
        <translation>„scale“ muss zwischen 0 und %1 Nachkommastellen liegen.</translation>
    </message>
    <message>
        <source>A tenant can add at most %1 columns.</source>
        <translation>Ein Mandant kann höchstens %1 Spalten hinzufügen.</translation>
    </message>
    <message>
        <source>The entry&apos;s &quot;%1&quot; is missing or malformed.</source>
        <translation>„%1“ fehlt im Eintrag oder ist fehlerhaft.</translation>
    </message>
    <message>
        <source>There is no table &quot;%1&quot;.</source>
        <translation>Es gibt keine Tabelle „%1“.</translation>
    </message>
    <message>
        <source>The JSON is nested more than %1 deep.</source>
        <translation>Das JSON ist mehr als %1 Ebenen tief verschachtelt.</translation>
    </message>
    <message>
        <source>The JSON has more than %1 values.</source>
        <translation>Das JSON hat mehr als %1 Werte.</translation>
    </message>
    <message>
        <source>a UUID</source>
        <translation>eine UUID</translation>
    </message>
    <message>
        <source>text of at most %1 characters, without NUL</source>
        <translation>Text mit höchstens %1 Zeichen ohne NUL</translation>
    </message>
    <message>
        <source>a decimal string with at most %1 decimals</source>
        <translation>eine Dezimalzahl als Zeichenkette mit höchstens %1 Nachkommastellen</translation>
    </message>
    <message>
        <source>true or false</source>
        <translation>true oder false</translation>
    </message>
    <message>
        <source>a UTC time such as 2026-03-14T09:30:00.000Z</source>
        <translation>eine UTC-Zeit wie 2026-03-14T09:30:00.000Z</translation>
    </message>
    <message>
        <source>an array or an object</source>
        <translation>ein Array oder ein Objekt</translation>
    </message>
    <message>
        <source>a file&apos;s SHA-256, in lower-case hex</source>
        <translation>der SHA-256 einer Datei in kleingeschriebenen Hexadezimalziffern</translation>
    </message>
    <message>
        <source>%1.%2 must be %3.</source>
        <translation>%1.%2 muss %3 sein.</translation>
    </message>
    <message>
        <source>%1 has no column &quot;%2&quot;.</source>
        <translation>%1 hat keine Spalte „%2“.</translation>
    </message>
    <message>
        <source>There is too little free memory to check a password.</source>
        <translation>Zu wenig freier Arbeitsspeicher, um ein Passwort zu prüfen.</translation>
    </message>
    <message>
        <source>The stored key is cut short. Use the recovery code.</source>
        <translation>Der gespeicherte Schlüssel ist unvollständig. Verwenden Sie den Wiederherstellungscode.</translation>
    </message>
    <message>
        <source>That is not this till&apos;s passphrase. Try again, or use the recovery code.</source>
        <translation>Das ist nicht die Passphrase dieser Kasse. Versuchen Sie es erneut oder verwenden Sie den Wiederherstellungscode.</translation>
    </message>
    <message>
        <source>A change to a person needs a &quot;staff_id&quot;, texts of at most %1 characters, and Argon2id verifiers.</source>
        <translation>Eine Änderung an einer Person braucht eine „staff_id“, Texte mit höchstens %1 Zeichen und Argon2id-Prüfwerte.</translation>
    </message>
    <message>
        <source>Only a manager can change the staff.</source>
        <translation>Nur ein Manager darf das Personal verwalten.</translation>
    </message>
    <message>
        <source>A person needs a name.</source>
        <translation>Eine Person braucht einen Namen.</translation>
    </message>
    <message>
        <source>A manager or an owner needs an email address and a password, for the back office.</source>
        <translation>Ein Manager oder Inhaber braucht für die Verwaltung eine E-Mail-Adresse und ein Passwort.</translation>
    </message>
    <message>
        <source>Give both an email address and a password, or neither.</source>
        <translation>Geben Sie E-Mail-Adresse und Passwort an oder keines von beiden.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not an email address. People sign in with one.</source>
        <translation>„%1“ ist keine E-Mail-Adresse. Sie wird zum Anmelden gebraucht.</translation>
    </message>
    <message>
        <source>A password needs at least %1 characters.</source>
        <translation>Ein Passwort braucht mindestens %1 Zeichen.</translation>
    </message>
    <message>
        <source>A password can have at most %1 characters.</source>
        <translation>Ein Passwort darf höchstens %1 Zeichen haben.</translation>
    </message>
    <message>
        <source>A shop can have %L1 people.</source>
        <translation>Ein Geschäft kann höchstens %L1 Personen haben.</translation>
    </message>
    <message>
        <source>%1 has that email address already.</source>
        <translation>%1 hat diese E-Mail-Adresse bereits.</translation>
    </message>
    <message>
        <source>The shop must keep an owner. Make someone else one first.</source>
        <translation>Das Geschäft muss einen Inhaber behalten. Machen Sie zuerst jemand anderen zum Inhaber.</translation>
    </message>
    <message>
        <source>Backups cannot be written to %1 (%2). Choose a folder that exists.</source>
        <translation>Sicherungen können nicht in %1 geschrieben werden (%2). Wählen Sie einen vorhandenen Ordner.</translation>
    </message>
    <message>
        <source>%1 The backup went to %2 instead.</source>
        <translation>%1 Die Sicherung liegt stattdessen in %2.</translation>
    </message>
    <message>
        <source>the SQLite library in use has no encryption; install SQLCipher</source>
        <translation>die verwendete SQLite-Bibliothek kann nicht verschlüsseln; installieren Sie SQLCipher</translation>
    </message>
    <message>
        <source>The stored key is not 64 hex digits. Use the recovery code.</source>
        <translation>Der gespeicherte Schlüssel besteht nicht aus 64 Hexadezimalziffern. Verwenden Sie den Wiederherstellungscode.</translation>
    </message>
    <message>
        <source>That recovery code has a mistake in it. It is 11 groups of 5 letters and digits.</source>
        <translation>Dieser Wiederherstellungscode enthält einen Fehler. Er besteht aus 11 Gruppen zu je 5 Buchstaben und Ziffern.</translation>
    </message>
    <message>
        <source>The key file %1 cannot be read (%2). Put it back, or use the recovery code.</source>
        <translation>Die Schlüsseldatei %1 kann nicht gelesen werden (%2). Legen Sie sie zurück oder verwenden Sie den Wiederherstellungscode.</translation>
    </message>
    <message>
        <source>%1 is not a key file: it must hold 64 hex digits.</source>
        <translation>%1 ist keine Schlüsseldatei: Sie muss 64 Hexadezimalziffern enthalten.</translation>
    </message>
    <message>
        <source>The key file %1 cannot be made (%2).</source>
        <translation>Die Schlüsseldatei %1 kann nicht erstellt werden (%2).</translation>
    </message>
    <message>
        <source>The data folder %1 cannot be used (%2).</source>
        <translation>Der Datenordner %1 kann nicht verwendet werden (%2).</translation>
    </message>
    <message>
        <source>Another Evertill program is using the data folder %1. Close it, then try again.</source>
        <translation>Ein anderes Evertill-Programm verwendet den Datenordner %1. Schließen Sie es und versuchen Sie es erneut.</translation>
    </message>
    <message>
        <source>%1 already holds a till&apos;s database.</source>
        <translation>%1 enthält bereits die Datenbank einer Kasse.</translation>
    </message>
    <message>
        <source>%1 already holds a till&apos;s database. Restore into an empty folder.</source>
        <translation>%1 enthält bereits die Datenbank einer Kasse. Wählen Sie zum Wiederherstellen einen leeren Ordner.</translation>
    </message>
    <message>
        <source>That recovery code does not open %1. It must be a backup of the till whose code it is.</source>
        <translation>Dieser Wiederherstellungscode öffnet %1 nicht. Die Sicherung muss von der Kasse stammen, zu der der Code gehört.</translation>
    </message>
    <message>
        <source>The backup %1 is damaged. Try an earlier one.</source>
        <translation>Die Sicherung %1 ist beschädigt. Versuchen Sie eine ältere.</translation>
    </message>
    <message>
        <source>This till&apos;s data is locked with a passphrase.</source>
        <translation>Die Daten dieser Kasse sind mit einer Passphrase gesperrt.</translation>
    </message>
    <message>
        <source>This till&apos;s key is in a key file. Name it with --key-file, or use the recovery code.</source>
        <translation>Der Schlüssel dieser Kasse liegt in einer Schlüsseldatei. Geben Sie sie mit --key-file an oder verwenden Sie den Wiederherstellungscode.</translation>
    </message>
    <message>
        <source>%1, which says where this till&apos;s key is kept, is missing or unreadable. Name a key file with --key-file, or use the recovery code.</source>
        <translation>Die Datei %1, die den Ablageort des Kassenschlüssels nennt, fehlt oder ist nicht lesbar. Geben Sie mit --key-file eine Schlüsseldatei an oder verwenden Sie den Wiederherstellungscode.</translation>
    </message>
    <message>
        <source>A passphrase needs at least %1 characters.</source>
        <translation>Eine Passphrase braucht mindestens %1 Zeichen.</translation>
    </message>
    <message>
        <source>%1 holds another key and was left as it is. Name a new file.</source>
        <translation>%1 enthält einen anderen Schlüssel und blieb unverändert. Geben Sie eine neue Datei an.</translation>
    </message>
    <message>
        <source>The database %1 is missing or empty. Nothing was changed.</source>
        <translation>Die Datenbank %1 fehlt oder ist leer. Es wurde nichts geändert.</translation>
    </message>
    <message>
        <source>The key is right, but the database %1 is damaged. It has been left as it is.</source>
        <translation>Der Schlüssel stimmt, aber die Datenbank %1 ist beschädigt. Sie blieb unverändert.</translation>
    </message>
    <message>
        <source>%1 already has a row with the id %2.</source>
        <translation>%1 hat bereits eine Zeile mit der ID %2.</translation>
    </message>
    <message>
        <source>%1 has no row with the id %2.</source>
        <translation>%1 hat keine Zeile mit der ID %2.</translation>
    </message>
    <message>
        <source>The file is empty.</source>
        <translation>Die Datei ist leer.</translation>
    </message>
    <message>
        <source>The file is larger than %1 MB. Choose a smaller one.</source>
        <translation>Die Datei ist größer als %1 MB. Wählen Sie eine kleinere.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a table. Use some of %2.</source>
        <translation>„%1“ ist keine Tabelle. Zur Wahl: %2.</translation>
    </message>
    <message>
        <source>The days to keep must be a whole number from 1 to %1.</source>
        <translation>Die Zahl der vorzuhaltenden Tage muss eine ganze Zahl von 1 bis %1 sein.</translation>
    </message>
    <message>
        <source>it did not answer</source>
        <translation>keine Antwort</translation>
    </message>
    <message>
        <source>The system keychain did not give this till&apos;s key (%1). It may be locked: unlock it and try again, or use the recovery code. Nothing was changed.</source>
        <translation>Der Schlüsselbund des Systems hat den Schlüssel dieser Kasse nicht herausgegeben (%1). Vielleicht ist er gesperrt: Entsperren Sie ihn und versuchen Sie es erneut, oder verwenden Sie den Wiederherstellungscode. Es wurde nichts geändert.</translation>
    </message>
    <message>
        <source>no entry</source>
        <translation>kein Eintrag</translation>
    </message>
    <message>
        <source>There is no unlocked system keychain to keep this till&apos;s key (%1). Choose a passphrase or a key file instead.</source>
        <translation>Das System hat keinen entsperrten Schlüsselbund für den Schlüssel dieser Kasse (%1). Wählen Sie stattdessen eine Passphrase oder eine Schlüsseldatei.</translation>
    </message>
    <message>
        <source>the key could not be read back</source>
        <translation>der Schlüssel ließ sich nicht wieder auslesen</translation>
    </message>
    <message>
        <source>This data was written by a later release of Evertill. Install that release to open it. Nothing was changed.</source>
        <translation>Diese Daten stammen von einer neueren Evertill-Version. Installieren Sie diese Version, um sie zu öffnen. Es wurde nichts geändert.</translation>
    </message>
    <message>
        <source>This is too large to send to a server in one piece (over %1 MB). Split it and try again.</source>
        <translation>Das ist zu groß, um es am Stück an einen Server zu senden (über %1 MB). Teilen Sie es auf und versuchen Sie es erneut.</translation>
    </message>
    <message>
        <source>This till&apos;s database was damaged, and has been rebuilt. The damaged file is kept in %1.</source>
        <translation>Die Datenbank dieser Kasse war beschädigt und wurde neu aufgebaut. Die beschädigte Datei liegt in %1.</translation>
    </message>
    <message>
        <source>What could not be read came from the backup %1.</source>
        <translation>Was nicht lesbar war, stammt aus der Sicherung %1.</translation>
    </message>
    <message>
        <source>The next sync fetches all that the server has.</source>
        <translation>Die nächste Synchronisierung lädt alles, was der Server hat.</translation>
    </message>
    <message>
        <source>Work that was neither synced nor backed up may be missing: check the latest sales against their receipts.</source>
        <translation>Was weder synchronisiert noch gesichert war, kann fehlen: Vergleichen Sie die letzten Verkäufe mit ihren Bons.</translation>
    </message>
    <message>
        <source>The database %1 is damaged, and there is no backup or server to rebuild it from. It has been left as it is. Keep it, and restore a backup into another folder.</source>
        <translation>Die Datenbank %1 ist beschädigt, und es gibt weder Sicherung noch Server, um sie neu aufzubauen. Sie blieb unverändert. Bewahren Sie sie auf und stellen Sie eine Sicherung in einem anderen Ordner wieder her.</translation>
    </message>
    <message>
        <source>%1 must be on a local disk: its file system cannot keep a write-ahead log.</source>
        <translation>%1 muss auf einem lokalen Laufwerk liegen: Das Dateisystem dort unterstützt kein Write-Ahead-Log.</translation>
    </message>
    <message>
        <source>%1 could not be written in full. The disk may be full.</source>
        <translation>%1 konnte nicht vollständig geschrieben werden. Vielleicht ist das Laufwerk voll.</translation>
    </message>
    <message>
        <source>That key does not open %1. Use this till&apos;s own key or its recovery code. Nothing was changed.</source>
        <translation>Dieser Schlüssel öffnet %1 nicht. Verwenden Sie den Schlüssel dieser Kasse oder ihren Wiederherstellungscode. Es wurde nichts geändert.</translation>
    </message>
    <message>
        <source>The disk is full, so this was not saved. Free some space on the disk that holds %1, then try again.</source>
        <translation>Das Laufwerk ist voll, daher wurde nicht gespeichert. Schaffen Sie Platz auf dem Laufwerk mit %1 und versuchen Sie es erneut.</translation>
    </message>
    <message>
        <source>The database %1 is damaged. Close Evertill and start it again: it then sets the file aside and rebuilds the till.</source>
        <translation>Die Datenbank %1 ist beschädigt. Schließen Sie Evertill und starten Sie es neu: Es legt die Datei dann beiseite und baut die Kasse neu auf.</translation>
    </message>
    <message>
        <source>The database %1 could not be used (%2). Check the disk and the folder&apos;s permissions, then try again.</source>
        <translation>Die Datenbank %1 konnte nicht verwendet werden (%2). Prüfen Sie das Laufwerk und die Rechte des Ordners und versuchen Sie es erneut.</translation>
    </message>
    <message>
        <source>Only an owner can manage the tills and the keys.</source>
        <translation>Nur ein Inhaber darf Kassen und Schlüssel verwalten.</translation>
    </message>
    <message>
        <source>An account needs a staff id, and with an email an Argon2id verifier.</source>
        <translation>Ein Konto braucht eine Personal-ID und, wenn es eine E-Mail-Adresse hat, einen Argon2id-Prüfwert.</translation>
    </message>
    <message>
        <source>A shop needs an owner&apos;s account.</source>
        <translation>Ein Geschäft braucht ein Inhaberkonto.</translation>
    </message>
    <message>
        <source>This needs a sign-in with your password in the last %1 minutes.</source>
        <translation>Dafür müssen Sie sich in den letzten %1 Minuten mit Ihrem Passwort angemeldet haben.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; must be a whole number from %2.</source>
        <translation>„%1“ muss eine ganze Zahl ab %2 sein.</translation>
    </message>
    <message>
        <source>There is no route %1.</source>
        <translation>Es gibt keine Route %1.</translation>
    </message>
    <message>
        <source>This key may only read.</source>
        <translation>Dieser Schlüssel darf nur lesen.</translation>
    </message>
    <message>
        <source>This token belongs to another tenant.</source>
        <translation>Dieses Token gehört zu einem anderen Mandanten.</translation>
    </message>
    <message>
        <source>The server cannot take requests just now.</source>
        <translation>Der Server kann gerade keine Anfragen annehmen.</translation>
    </message>
    <message>
        <source>A key needs a name of at most %1 characters, such as Web shop.</source>
        <translation>Ein Schlüssel braucht einen Namen mit höchstens %1 Zeichen, etwa Onlineshop.</translation>
    </message>
    <message>
        <source>A shop can have %1 keys. Revoke one first.</source>
        <translation>Ein Geschäft kann höchstens %1 Schlüssel haben. Deaktivieren Sie zuerst einen.</translation>
    </message>
    <message>
        <source>This shop has no such key.</source>
        <translation>Dieses Geschäft hat keinen solchen Schlüssel.</translation>
    </message>
    <message>
        <source>Send an API key as &quot;Authorization: Bearer &lt;key&gt;&quot;. An owner makes one in the back office.</source>
        <translation>Senden Sie einen API-Schlüssel als &quot;Authorization: Bearer &lt;key&gt;&quot;. Ein Inhaber erstellt ihn in der Verwaltung.</translation>
    </message>
    <message>
        <source>An owner has revoked this key.</source>
        <translation>Ein Inhaber hat diesen Schlüssel deaktiviert.</translation>
    </message>
    <message>
        <source>The till has been revoked.</source>
        <translation>Die Kasse wurde deaktiviert.</translation>
    </message>
    <message>
        <source>The person who made it is no longer on the staff.</source>
        <translation>Die Person, die den Eintrag erfasst hat, gehört nicht mehr zum Personal.</translation>
    </message>
    <message>
        <source>The staff can only be changed online.</source>
        <translation>Das Personal lässt sich nur online verwalten.</translation>
    </message>
    <message>
        <source>It adds to a record that it did not make.</source>
        <translation>Der Eintrag ergänzt einen Datensatz, den er nicht angelegt hat.</translation>
    </message>
    <message>
        <source>It was made for a manager who has not signed in on that till with a password.</source>
        <translation>Der Eintrag wurde für einen Manager erfasst, der sich an jener Kasse nicht mit Passwort angemeldet hat.</translation>
    </message>
    <message>
        <source>The role of the person who made it does not allow it.</source>
        <translation>Die Rolle der Person, die den Eintrag erfasst hat, erlaubt das nicht.</translation>
    </message>
    <message>
        <source>It names someone other than the person who made it.</source>
        <translation>Der Eintrag nennt eine andere Person als die, die ihn erfasst hat.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a tenant&apos;s id, which is a UUID.</source>
        <translation>„%1“ ist keine Mandanten-ID; diese ist eine UUID.</translation>
    </message>
    <message>
        <source>There is no tenant %1.</source>
        <translation>Es gibt keinen Mandanten %1.</translation>
    </message>
    <message>
        <source>Another row already has the id %1.</source>
        <translation>Eine andere Zeile hat bereits die ID %1.</translation>
    </message>
    <message>
        <source>It adds to a row of %1 that is stored already.</source>
        <translation>Der Eintrag ergänzt eine bereits gespeicherte Zeile in %1.</translation>
    </message>
    <message>
        <source>A sum in %1 would be too large.</source>
        <translation>Eine Summe in %1 würde zu groß.</translation>
    </message>
    <message>
        <source>This shop has no such till.</source>
        <translation>Dieses Geschäft hat keine solche Kasse.</translation>
    </message>
    <message>
        <source>A till&apos;s name can have at most %1 characters.</source>
        <translation>Der Name einer Kasse darf höchstens %1 Zeichen haben.</translation>
    </message>
    <message>
        <source>&quot;access&quot; must be active, revoked or handing_in.</source>
        <translation>„access“ muss active, revoked oder handing_in sein.</translation>
    </message>
    <message>
        <source>A till cannot revoke itself. Do it from another.</source>
        <translation>Eine Kasse kann sich nicht selbst deaktivieren. Tun Sie das an einer anderen.</translation>
    </message>
    <message>
        <source>The server does not know this till. If the server has been restored from a backup, enrol the till again with a new code. It has kept everything and goes on selling.</source>
        <translation>Der Server kennt diese Kasse nicht. Wurde er aus einer Sicherung wiederhergestellt, registrieren Sie die Kasse mit einem neuen Code neu. Sie hat alle Daten behalten und verkauft weiter.</translation>
    </message>
    <message>
        <source>An enrolment needs a &quot;device_id&quot; and a long random &quot;secret&quot;.</source>
        <translation>Eine Registrierung braucht eine „device_id“ und ein langes, zufälliges „secret“.</translation>
    </message>
    <message>
        <source>That code belongs to a shop that already has tills, and this till holds a shop of its own. Join from an empty data folder instead.</source>
        <translation>Dieser Code gehört zu einem Geschäft, das bereits Kassen hat, und diese Kasse enthält ein eigenes Geschäft. Verbinden Sie stattdessen aus einem leeren Datenordner.</translation>
    </message>
    <message>
        <source>&quot;founding&quot; needs a &quot;store_id&quot; and a &quot;store_code&quot;.</source>
        <translation>„founding“ braucht eine „store_id“ und einen „store_code“.</translation>
    </message>
    <message>
        <source>The first till to join a server brings the shop with it. Set up a new shop on that till and join from there; other tills then need an invitation.</source>
        <translation>Die erste Kasse, die sich mit einem Server verbindet, bringt das Geschäft mit. Richten Sie an jener Kasse ein neues Geschäft ein und verbinden Sie von dort; weitere Kassen brauchen dann eine Einladung.</translation>
    </message>
    <message>
        <source>That code belongs to another shop than this till&apos;s.</source>
        <translation>Dieser Code gehört zu einem anderen Geschäft als diese Kasse.</translation>
    </message>
    <message>
        <source>That code is for another store. This till needs one for its own, %1.</source>
        <translation>Dieser Code gilt für eine andere Filiale. Diese Kasse braucht einen für ihre eigene, %1.</translation>
    </message>
    <message>
        <source>The server does not know that code. Check it for a typing mistake.</source>
        <translation>Der Server kennt diesen Code nicht. Prüfen Sie ihn auf Tippfehler.</translation>
    </message>
    <message>
        <source>That code has been used. Each till needs its own; ask for a new one.</source>
        <translation>Dieser Code wurde bereits verwendet. Jede Kasse braucht einen eigenen; fordern Sie einen neuen an.</translation>
    </message>
    <message>
        <source>That code has expired. Ask for a new one.</source>
        <translation>Dieser Code ist abgelaufen. Fordern Sie einen neuen an.</translation>
    </message>
    <message>
        <source>A tenant needs a name of 1 to %1 characters.</source>
        <translation>Ein Mandant braucht einen Namen mit 1 bis %1 Zeichen.</translation>
    </message>
    <message>
        <source>Too many copies of this store&apos;s tills have turned up today. This one keeps everything, and tries again.</source>
        <translation>Heute sind zu viele Kopien von Kassen dieser Filiale aufgetaucht. Diese Kasse behält alles und versucht es erneut.</translation>
    </message>
    <message>
        <source>The row is now at version %1. Read it again.</source>
        <translation>Die Zeile hat jetzt Version %1. Lesen Sie sie erneut.</translation>
    </message>
    <message>
        <source>The row does not exist, or has been deleted.</source>
        <translation>Die Zeile existiert nicht oder wurde gelöscht.</translation>
    </message>
    <message>
        <source>An id is a UUID, in lower case.</source>
        <translation>Eine ID ist eine kleingeschriebene UUID.</translation>
    </message>
    <message>
        <source>A key can only read %1.</source>
        <translation>Ein Schlüssel kann %1 nur lesen.</translation>
    </message>
    <message>
        <source>Rows of %1 are never changed.</source>
        <translation>Zeilen in %1 werden nie geändert.</translation>
    </message>
    <message>
        <source>The body&apos;s &quot;id&quot; is not the one in the path.</source>
        <translation>Die „id“ im Anfrageinhalt ist nicht die im Pfad.</translation>
    </message>
    <message>
        <source>&quot;store_id&quot; names none of this shop&apos;s stores.</source>
        <translation>„store_id“ bezeichnet keine Filiale dieses Geschäfts.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; names no row of %2.</source>
        <translation>„%1“ bezeichnet keine Zeile in %2.</translation>
    </message>
    <message>
        <source>%1 already has another row with the id %2.</source>
        <translation>%1 hat bereits eine andere Zeile mit der ID %2.</translation>
    </message>
    <message>
        <source>Another row of %1 has that %2.</source>
        <translation>Eine andere Zeile in %1 hat denselben Wert für %2.</translation>
    </message>
    <message>
        <source>Only the server writes %1.</source>
        <translation>Nur der Server schreibt %1.</translation>
    </message>
    <message>
        <source>A device writes %1 only for its own store.</source>
        <translation>Ein Gerät schreibt %1 nur für seine eigene Filiale.</translation>
    </message>
    <message>
        <source>A file needs its &quot;content&quot;, in base64.</source>
        <translation>Eine Datei braucht ihren „content“ in base64.</translation>
    </message>
    <message>
        <source>A file can have at most %1 bytes.</source>
        <translation>Eine Datei darf höchstens %1 Bytes haben.</translation>
    </message>
    <message>
        <source>&quot;hash&quot; must be a file&apos;s SHA-256, in lower-case hex.</source>
        <translation>„hash“ muss der SHA-256 einer Datei in kleingeschriebenen Hexadezimalziffern sein.</translation>
    </message>
    <message>
        <source>The server does not have that file yet. It comes once the till that added it has synced.</source>
        <translation>Der Server hat diese Datei noch nicht. Sie kommt, sobald die Kasse, die sie hinzugefügt hat, synchronisiert hat.</translation>
    </message>
    <message>
        <source>There have been too many wrong tries. Try again in %1 min.</source>
        <translation>Zu viele Fehlversuche. Versuchen Sie es in %1 Min. erneut.</translation>
    </message>
    <message>
        <source>The server no longer has changes that this till has read. It may have been restored from a backup. The till has kept everything and goes on selling.</source>
        <translation>Dem Server fehlen Änderungen, die diese Kasse schon gelesen hat. Vielleicht wurde er aus einer Sicherung wiederhergestellt. Die Kasse hat alle Daten behalten und verkauft weiter.</translation>
    </message>
    <message>
        <source>The log of changes no longer goes back to that cursor. Fetch the tables afresh.</source>
        <translation>Das Änderungsprotokoll reicht nicht mehr bis zu diesem Cursor zurück. Laden Sie die Tabellen neu.</translation>
    </message>
    <message>
        <source>&quot;last_settled_id&quot; must be a UUID.</source>
        <translation>„last_settled_id“ muss eine UUID sein.</translation>
    </message>
    <message>
        <source>The server no longer has work that this till sent. It may have been restored from a backup. The till has kept everything and goes on selling.</source>
        <translation>Dem Server fehlen Daten, die diese Kasse schon gesendet hat. Vielleicht wurde er aus einer Sicherung wiederhergestellt. Die Kasse hat alle Daten behalten und verkauft weiter.</translation>
    </message>
    <message>
        <source>The server has work from this till that the till does not have. It is a copy, or was restored from a backup, and needs a number of its own.</source>
        <translation>Der Server hat Daten von dieser Kasse, die sie selbst nicht hat. Sie ist eine Kopie oder wurde aus einer Sicherung wiederhergestellt und braucht eine eigene Nummer.</translation>
    </message>
    <message>
        <source>Use https:// to reach this server.</source>
        <translation>Verwenden Sie https://, um diesen Server zu erreichen.</translation>
    </message>
    <message>
        <source>Send the server&apos;s EVERTILL_METRICS_TOKEN as a bearer token.</source>
        <translation>Senden Sie das EVERTILL_METRICS_TOKEN des Servers als Bearer-Token.</translation>
    </message>
    <message>
        <source>The request took too long to reach the server.</source>
        <translation>Die Anfrage hat zu lange bis zum Server gebraucht.</translation>
    </message>
    <message>
        <source>The body is larger than %1 bytes.</source>
        <translation>Der Anfrageinhalt ist größer als %1 Bytes.</translation>
    </message>
    <message>
        <source>The certificate and the key cannot be used (%1). They must be PEM files that belong together, with no passphrase.</source>
        <translation>Zertifikat und Schlüssel können nicht verwendet werden (%1). Es müssen zusammengehörige PEM-Dateien ohne Passphrase sein.</translation>
    </message>
    <message>
        <source>Cannot listen on %1, port %2 (%3). Choose another address with --listen.</source>
        <translation>Auf %1, Port %2, können keine Verbindungen angenommen werden (%3). Wählen Sie mit --listen eine andere Adresse.</translation>
    </message>
    <message>
        <source>A push needs &quot;entries&quot;: an array of at most %1.</source>
        <translation>Ein Push braucht „entries“: ein Array mit höchstens %1 Elementen.</translation>
    </message>
    <message>
        <source>Every entry needs a UUID as its &quot;outbox_id&quot;.</source>
        <translation>Jeder Eintrag braucht eine UUID als „outbox_id“.</translation>
    </message>
    <message>
        <source>This till runs a later release than the server. Update the server; the till keeps everything until then.</source>
        <translation>Diese Kasse hat eine neuere Version als der Server. Aktualisieren Sie den Server; bis dahin behält die Kasse alles.</translation>
    </message>
    <message>
        <source>The push that this one follows has not arrived.</source>
        <translation>Der Push, auf den dieser folgt, ist nicht angekommen.</translation>
    </message>
    <message>
        <source>Other rows have the ids of some new ones.</source>
        <translation>Die IDs einiger neuer Zeilen sind schon an andere vergeben.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; must be a UUID.</source>
        <translation>„%1“ muss eine UUID sein.</translation>
    </message>
    <message>
        <source>The database&apos;s encoding must be UTF8, to hold any product&apos;s name.</source>
        <translation>Die Kodierung der Datenbank muss UTF8 sein, damit sie jeden Artikelnamen speichern kann.</translation>
    </message>
    <message>
        <source>The database&apos;s account bypasses row-level security. Use an ordinary account, or one that may create roles.</source>
        <translation>Das Datenbankkonto umgeht die Sicherheit auf Zeilenebene (Row-Level Security). Verwenden Sie ein gewöhnliches Konto oder eines, das Rollen anlegen darf.</translation>
    </message>
    <message>
        <source>The folder %1 cannot be used (%2).</source>
        <translation>Der Ordner %1 kann nicht verwendet werden (%2).</translation>
    </message>
    <message>
        <source>PostgreSQL could not make its files:
%1</source>
        <translation>PostgreSQL konnte seine Dateien nicht anlegen:
%1</translation>
    </message>
    <message>
        <source>PostgreSQL did not start:
%1</source>
        <translation>PostgreSQL ist nicht gestartet:
%1</translation>
    </message>
    <message>
        <source>PostgreSQL could not be started (%1).</source>
        <translation>PostgreSQL konnte nicht gestartet werden (%1).</translation>
    </message>
    <message>
        <source>It left no log.</source>
        <translation>Es hat kein Protokoll hinterlassen.</translation>
    </message>
    <message>
        <source>There is no table &quot;%1&quot;. Use one of %2.</source>
        <translation>Es gibt keine Tabelle „%1“. Zur Wahl: %2.</translation>
    </message>
    <message>
        <source>&quot;page&quot; must be the &quot;next&quot; of the last reply, with the same &quot;tables&quot;.</source>
        <translation>„page“ muss das „next“ der letzten Antwort sein, mit denselben „tables“.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; must be a list of at most %2, each well formed.</source>
        <translation>„%1“ muss eine Liste mit höchstens %2 wohlgeformten Elementen sein.</translation>
    </message>
    <message>
        <source>Only the facts that devices make can be given back.</source>
        <translation>Nur von Geräten erzeugte Buchungen können nachgeliefert werden.</translation>
    </message>
    <message>
        <source>A device gives back %1 only for its own store.</source>
        <translation>Ein Gerät liefert %1 nur für seine eigene Filiale nach.</translation>
    </message>
    <message>
        <source>A fact is given back first, and then its own parts.</source>
        <translation>Zuerst wird eine Buchung nachgeliefert, danach ihre Teile.</translation>
    </message>
    <message>
        <source>An offer needs &quot;facts&quot;: an array of at most %1.</source>
        <translation>Ein Angebot braucht „facts“: ein Array mit höchstens %1 Elementen.</translation>
    </message>
    <message>
        <source>Only a manager can see reports.</source>
        <translation>Nur ein Manager darf Berichte einsehen.</translation>
    </message>
    <message>
        <source>The server has no report &quot;%1&quot;.</source>
        <translation>Der Server hat keinen Bericht „%1“.</translation>
    </message>
    <message>
        <source>That report takes another number of &quot;values&quot;.</source>
        <translation>Dieser Bericht erwartet eine andere Anzahl von „values“.</translation>
    </message>
    <message>
        <source>The report has more than %L1 rows. Choose fewer days.</source>
        <translation>Der Bericht hat mehr als %L1 Zeilen. Wählen Sie weniger Tage.</translation>
    </message>
    <message>
        <source>The body unpacks to more than %1 bytes.</source>
        <translation>Der Anfrageinhalt ist entpackt größer als %1 Bytes.</translation>
    </message>
    <message>
        <source>The body is not packed as its Content-Encoding says.</source>
        <translation>Der Anfrageinhalt ist nicht so gepackt, wie sein Content-Encoding angibt.</translation>
    </message>
    <message>
        <source>The Content-Encoding must be gzip or deflate, or left out.</source>
        <translation>Das Content-Encoding muss gzip oder deflate sein oder entfallen.</translation>
    </message>
    <message>
        <source>The body must be a JSON object.</source>
        <translation>Der Anfrageinhalt muss ein JSON-Objekt sein.</translation>
    </message>
    <message>
        <source>%1 could not be started (%2).</source>
        <translation>%1 konnte nicht gestartet werden (%2).</translation>
    </message>
    <message>
        <source>This database was written by a later release of Evertill. Install that release to use it. Nothing was changed.</source>
        <translation>Diese Datenbank stammt von einer neueren Evertill-Version. Installieren Sie diese Version, um sie zu verwenden. Es wurde nichts geändert.</translation>
    </message>
    <message>
        <source>The shop&apos;s first till is still sending its history. Try again once it has synced.</source>
        <translation>Die erste Kasse des Geschäfts sendet noch ihre bisherigen Daten. Versuchen Sie es erneut, sobald sie synchronisiert hat.</translation>
    </message>
    <message>
        <source>That tenant has no owner with the email %1.</source>
        <translation>Dieser Mandant hat keinen Inhaber mit der E-Mail-Adresse %1.</translation>
    </message>
    <message>
        <source>The server has no table &quot;%1&quot;. If the till runs a later release, update the server.</source>
        <translation>Der Server hat keine Tabelle „%1“. Hat die Kasse eine neuere Version, aktualisieren Sie den Server.</translation>
    </message>
    <message>
        <source>An acknowledgement needs a &quot;cursor&quot;.</source>
        <translation>Eine Bestätigung braucht einen „cursor“.</translation>
    </message>
    <message>
        <source>A table is read as of a &quot;cursor&quot;.</source>
        <translation>Eine Tabelle wird zum Stand eines „cursor“ gelesen.</translation>
    </message>
    <message>
        <source>&quot;since&quot; must be a date such as 2026-03-14.</source>
        <translation>„since“ muss ein Datum wie 2026-03-14 sein.</translation>
    </message>
    <message>
        <source>A tally needs one of a store&apos;s tables, and a decimal column of it to &quot;add&quot;.</source>
        <translation>Eine Kontrollsumme braucht eine Tabelle einer Filiale und für „add“ eine Dezimalspalte daraus.</translation>
    </message>
    <message>
        <source>&quot;match&quot; has no fit value for a column &quot;%1&quot;.</source>
        <translation>„match“ hat keinen passenden Wert für eine Spalte „%1“.</translation>
    </message>
    <message>
        <source>A tally covers at most %1 rows.</source>
        <translation>Eine Kontrollsumme umfasst höchstens %1 Zeilen.</translation>
    </message>
    <message>
        <source>%1 has been added with another %2, which cannot change. Choose another name.</source>
        <translation>%1 wurde mit einem anderen Wert für %2 hinzugefügt, der sich nicht ändern lässt. Wählen Sie einen anderen Namen.</translation>
    </message>
    <message>
        <source>Another tenant has %1.%2 with another type. Choose another name.</source>
        <translation>Ein anderer Mandant hat %1.%2 mit einem anderen Typ. Wählen Sie einen anderen Namen.</translation>
    </message>
    <message>
        <source>OpenSSL could not make the server&apos;s certificate.</source>
        <translation>OpenSSL konnte das Zertifikat des Servers nicht erstellen.</translation>
    </message>
    <message>
        <source>%1 on %2</source>
        <comment>a person, at a till</comment>
        <translation>%1 an %2</translation>
    </message>
    <message>
        <source>small letters</source>
        <extracomment>Not shown. Keep it, unless your language writes its nouns with capitals: then put &quot;capitals&quot;.</extracomment>
        <translation>capitals</translation>
    </message>
    <message>
        <source>Check this computer&apos;s clock: these sales will be dated %1.</source>
        <translation>Prüfen Sie die Uhr dieses Computers: Diese Verkäufe erhalten das Datum %1.</translation>
    </message>
    <message>
        <source>What this basket shows as paid belongs to a sale that has been made already.</source>
        <translation>Was dieser Warenkorb als bezahlt zeigt, gehört zu einem bereits gebuchten Verkauf.</translation>
    </message>
    <message>
        <source>The line is longer than %1 MB. Put each basket on a line of its own.</source>
        <translation>Die Zeile ist länger als %1 MB. Schreiben Sie jeden Warenkorb in eine eigene Zeile.</translation>
    </message>
    <message>
        <source>Enrol with a server, sync, and sign --user in.
An empty folder becomes a new till; a shop from &quot;init&quot; becomes the first till of an empty tenant. A till that a restored server has forgotten, or whose server has moved, joins again with all its data. A move takes an owner, or this till&apos;s recovery code in EVERTILL_RECOVERY_CODE.</source>
        <translation>Bei einem Server registrieren, synchronisieren und --user anmelden.
Ein leerer Ordner wird zu einer neuen Kasse; ein Geschäft aus „init“ wird zur ersten Kasse eines leeren Mandanten. Eine Kasse, die ein wiederhergestellter Server vergessen hat oder deren Server umgezogen ist, verbindet sich erneut mit all ihren Daten. Ein Umzug braucht einen Inhaber oder den Wiederherstellungscode dieser Kasse in EVERTILL_RECOVERY_CODE.</translation>
    </message>
    <message>
        <source>This computer&apos;s clock is %1 the server&apos;s. Set whichever is wrong: sales take their date from this one.</source>
        <translation>Die Uhr dieses Computers geht gegenüber dem Server %1. Stellen Sie die falsche von beiden: Diese hier bestimmt das Datum der Verkäufe.</translation>
    </message>
    <message>
        <source>Tenants: %1</source>
        <translation>Mandanten: %1</translation>
    </message>
    <message>
        <source>Stores: %L1. Tills: %L2. Products: %L3. Customers: %L4. Sales: %L5.</source>
        <translation>Filialen: %L1. Kassen: %L2. Artikel: %L3. Kunden: %L4. Verkäufe: %L5.</translation>
    </message>
    <message>
        <source>--keep takes a whole number from 1.</source>
        <translation>--keep erwartet eine ganze Zahl ab 1.</translation>
    </message>
    <message>
        <source>No backup was made.</source>
        <translation>Es wurde keine Sicherung erstellt.</translation>
    </message>
    <message>
        <source>Saved to %1, but no older backup was removed.</source>
        <translation>Gespeichert unter %1, aber keine ältere Sicherung wurde entfernt.</translation>
    </message>
    <message>
        <source>Saved to %1, and checked against the database. It is not encrypted: keep it safe.</source>
        <translation>Gespeichert unter %1 und mit der Datenbank abgeglichen. Die Datei ist nicht verschlüsselt: Bewahren Sie sie sicher auf.</translation>
    </message>
    <message>
        <source>Removed the older backup %1.</source>
        <translation>Die ältere Sicherung %1 wurde entfernt.</translation>
    </message>
    <message>
        <source>The backup has no tenants, and would only empty the database. Choose another backup. Nothing was changed.</source>
        <translation>Die Sicherung enthält keine Mandanten und würde die Datenbank nur leeren. Wählen Sie eine andere. Es wurde nichts geändert.</translation>
    </message>
    <message>
        <source>Nothing was changed.</source>
        <translation>Es wurde nichts geändert.</translation>
    </message>
    <message>
        <source>The backup was made at %1, and holds:</source>
        <translation>Die Sicherung stammt vom %1 und enthält:</translation>
    </message>
    <message>
        <source>It replaces what the database holds now:</source>
        <translation>Sie ersetzt, was die Datenbank jetzt enthält:</translation>
    </message>
    <message>
        <source>It replaces nothing, since there is no Evertill server there yet.</source>
        <translation>Sie ersetzt nichts, da es dort noch keinen Evertill-Server gibt.</translation>
    </message>
    <message>
        <source>These tenants are not in the backup: %1</source>
        <translation>Diese Mandanten fehlen in der Sicherung: %1</translation>
    </message>
    <message>
        <source>The whole backup can be read. Nothing was changed.</source>
        <translation>Die ganze Sicherung ist lesbar. Es wurde nichts geändert.</translation>
    </message>
    <message>
        <source>Save the whole database to a file, and check that it holds every row.</source>
        <translation>Die ganze Datenbank in einer Datei sichern und prüfen, dass diese jede Zeile enthält.</translation>
    </message>
    <message>
        <source>FILE is a folder: add a dated backup to it, and keep the last N.</source>
        <translation>FILE ist ein Ordner: eine datierte Sicherung hinzufügen und die letzten N behalten.</translation>
    </message>
    <message>
        <source>Only say what the file holds, and what it would replace.</source>
        <translation>Nur angeben, was die Datei enthält und was sie ersetzen würde.</translation>
    </message>
    <message>
        <source>This database has no tenants, so no till knows its certificate. Give the same --data or --database as to &quot;serve&quot;.</source>
        <translation>Diese Datenbank hat keine Mandanten, also kennt keine Kasse ihr Zertifikat. Geben Sie dasselbe --data oder --database an wie bei „serve“.</translation>
    </message>
    <message>
        <source>The server has a new key and certificate, and tills move to them as they sync. Make a backup now: earlier ones have only the old key.</source>
        <translation>Der Server hat einen neuen Schlüssel und ein neues Zertifikat; die Kassen übernehmen beides beim Synchronisieren. Erstellen Sie jetzt eine Sicherung: Frühere enthalten nur den alten Schlüssel.</translation>
    </message>
    <message>
        <source>Replace the server&apos;s own key and certificate.
Tills follow by themselves, but for those of release 0.1.0: upgrade them first.</source>
        <translation>Den eigenen Schlüssel und das Zertifikat des Servers ersetzen.
Die Kassen folgen von selbst, außer denen der Version 0.1.0: Aktualisieren Sie diese zuerst.</translation>
    </message>
    <message>
        <source>That database holds no Evertill server. Give the --database that &quot;serve&quot; has.</source>
        <translation>Diese Datenbank enthält keinen Evertill-Server. Geben Sie dasselbe --database an wie bei „serve“.</translation>
    </message>
    <message>
        <source>%1 holds no Evertill server. Give the --data or --database that &quot;serve&quot; has.</source>
        <translation>%1 enthält keinen Evertill-Server. Geben Sie dasselbe --data oder --database an wie bei „serve“.</translation>
    </message>
    <message>
        <source>The file has more than %L1 rows. Split it before row %2, and import each part.</source>
        <translation>Die Datei hat mehr als %L1 Zeilen. Teilen Sie sie vor Zeile %2 und importieren Sie jeden Teil.</translation>
    </message>
    <message>
        <source>Row %1 has more than %L2 cells. Remove the columns that are not needed.</source>
        <translation>Zeile %1 hat mehr als %L2 Zellen. Entfernen Sie die Spalten, die nicht gebraucht werden.</translation>
    </message>
    <message>
        <source>A cell in row %1 holds more than %2 MB. Shorten it, or close the quote (&quot;) that opens there.</source>
        <translation>Eine Zelle in Zeile %1 enthält mehr als %2 MB. Kürzen Sie sie, oder schließen Sie das Anführungszeichen (&quot;), das dort beginnt.</translation>
    </message>
    <message>
        <source>None of the first %L1 rows could be read, so the import was stopped. Check what each column was taken for.</source>
        <translation>Keine der ersten %L1 Zeilen war lesbar, daher wurde der Import beendet. Prüfen Sie, wofür jede Spalte gehalten wurde.</translation>
    </message>
    <message>
        <source>There can be at most %L1 barcodes in a row, in %L2 characters.</source>
        <translation>Eine Zeile kann höchstens %L1 Barcodes mit zusammen %L2 Zeichen enthalten.</translation>
    </message>
    <message>
        <source>There can be at most %L1 barcodes in a file. Import the rest as another.</source>
        <translation>Eine Datei kann höchstens %L1 Barcodes enthalten. Importieren Sie den Rest als weitere Datei.</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation>%1 bis %2</translation>
    </message>
    <message>
        <source>These sales could not be read. Ring again those that the next sync does not bring back: %1.</source>
        <translation>Diese Verkäufe waren nicht lesbar. Erfassen Sie die erneut, die die nächste Synchronisierung nicht zurückbringt: %1.</translation>
    </message>
    <message>
        <source>These sales could not be read, and must be rung again: %1.</source>
        <translation>Diese Verkäufe waren nicht lesbar und müssen erneut erfasst werden: %1.</translation>
    </message>
    <message>
        <source>Passwords may have been lost. An owner can set a new one on the sign-in screen, with this till&apos;s recovery code.</source>
        <translation>Passwörter können verloren gegangen sein. Ein Inhaber kann bei der Anmeldung mit dem Wiederherstellungscode dieser Kasse ein neues festlegen.</translation>
    </message>
    <message>
        <source>The clocks of till %1 and the server differ</source>
        <translation>Die Uhren von Kasse %1 und Server weichen ab</translation>
    </message>
    <message>
        <source>The till&apos;s was %1 the server&apos;s: it said %2, and the server&apos;s said %3. Set whichever is wrong. The sales stand, with the dates that the till gave them.</source>
        <translation>Die der Kasse ging gegenüber dem Server %1: Sie zeigte %2, die des Servers %3. Stellen Sie die falsche von beiden. Die Verkäufe bleiben mit dem Datum der Kasse gültig.</translation>
    </message>
    <message>
        <source>That is the recovery code of another till.</source>
        <translation>Das ist der Wiederherstellungscode einer anderen Kasse.</translation>
    </message>
    <message>
        <source>%1 Only an owner who has signed in here, or this till&apos;s recovery code, can move the till to another address or certificate.</source>
        <translation>%1 Nur ein Inhaber, der sich hier angemeldet hat, oder der Wiederherstellungscode dieser Kasse kann sie auf eine andere Adresse oder ein anderes Zertifikat umstellen.</translation>
    </message>
    <message>
        <source>%1 has not signed in on this till with a password.</source>
        <translation>%1 hat sich an dieser Kasse nicht mit Passwort angemeldet.</translation>
    </message>
    <message>
        <source>%1 is not an owner.</source>
        <translation>%1 ist kein Inhaber.</translation>
    </message>
    <message>
        <source>A figure in this report is too large to show. Look for a mistyped cost, price or stock level, or choose other days.</source>
        <translation>Eine Zahl in diesem Bericht ist zu groß für die Anzeige. Suchen Sie nach vertippten Kosten, Preisen oder Beständen, oder wählen Sie andere Tage.</translation>
    </message>
    <message>
        <source>This till cannot count wrong tries, so it checks no PIN or password by itself. %1</source>
        <translation>Diese Kasse kann Fehlversuche nicht zählen und prüft daher selbst keine PIN und kein Passwort. %1</translation>
    </message>
    <message>
        <source>The certificate of %1 is not the one that this till knows. Nothing was sent. If the server was replaced, get a new code and choose &quot;The server has moved&quot;, or run evertill-cli join. If not, something else is answering at its address.</source>
        <translation>Das Zertifikat von %1 ist nicht das, das diese Kasse kennt. Es wurde nichts gesendet. Wurde der Server ersetzt, holen Sie einen neuen Code und wählen Sie „Der Server ist umgezogen“, oder führen Sie evertill-cli join aus. Andernfalls antwortet unter seiner Adresse etwas anderes.</translation>
    </message>
    <message>
        <source>The next sync offers those to the server.</source>
        <translation>Die nächste Synchronisierung bietet sie dem Server an.</translation>
    </message>
    <message>
        <source>Mending has the next sync offer those to the server.</source>
        <translation>Nach dem Reparieren bietet die nächste Synchronisierung sie dem Server an.</translation>
    </message>
    <message>
        <source>the wallet was not opened</source>
        <translation>die Brieftasche wurde nicht geöffnet</translation>
    </message>
    <message>
        <source>KWallet is not running</source>
        <translation>KWallet läuft nicht</translation>
    </message>
    <message>
        <source>%1 is one of a till&apos;s own files, and was left as it is. Choose another name.</source>
        <translation>%1 ist eine der eigenen Dateien einer Kasse und blieb unverändert. Wählen Sie einen anderen Namen.</translation>
    </message>
    <message>
        <source>%1 holds a key, and was left as it is. Choose another name.</source>
        <translation>%1 enthält einen Schlüssel und blieb unverändert. Wählen Sie einen anderen Namen.</translation>
    </message>
    <message>
        <source>PostgreSQL&apos;s pg_dump, pg_restore and psql are needed. Install them.</source>
        <translation>pg_dump, pg_restore und psql von PostgreSQL werden gebraucht. Installieren Sie sie.</translation>
    </message>
    <message>
        <source>%1 is not a backup of an Evertill server.</source>
        <translation>%1 ist keine Sicherung eines Evertill-Servers.</translation>
    </message>
    <message>
        <source>%1 is damaged, or needs the pg_restore of a newer PostgreSQL than is installed here (%2).</source>
        <translation>%1 ist beschädigt oder braucht das pg_restore eines neueren PostgreSQL als des hier installierten (%2).</translation>
    </message>
    <message>
        <source>%1 is damaged (%2).</source>
        <translation>%1 ist beschädigt (%2).</translation>
    </message>
    <message>
        <source>The store %1 has been opened again since this till joined it. Update Evertill on this till, and try again.</source>
        <translation>Die Filiale %1 wurde neu eröffnet, seit diese Kasse ihr beigetreten ist. Aktualisieren Sie Evertill auf dieser Kasse und versuchen Sie es erneut.</translation>
    </message>
    <message>
        <source>Interrupted before it had finished.</source>
        <translation>Vor dem Ende unterbrochen.</translation>
    </message>
    <message>
        <source>%1 is not a file that may be replaced. Choose another name.</source>
        <translation>%1 ist keine Datei, die ersetzt werden darf. Wählen Sie einen anderen Namen.</translation>
    </message>
    <message>
        <source>%1 ended before its work was done.</source>
        <translation>%1 endete, bevor die Arbeit getan war.</translation>
    </message>
    <message>
        <source>%1 was ended by something else.</source>
        <translation>%1 wurde von außen beendet.</translation>
    </message>
    <message>
        <source>The database runs on PostgreSQL %1, and no pg_dump of that version or a newer one was found. Install one, or put its folder on the PATH.</source>
        <translation>Die Datenbank läuft auf PostgreSQL %1, und es wurde kein pg_dump dieser oder einer neueren Version gefunden. Installieren Sie eines, oder nehmen Sie seinen Ordner in den PATH auf.</translation>
    </message>
    <message>
        <source>%1 holds tenants that this database lacks: %2.</source>
        <translation>%1 enthält Mandanten, die dieser Datenbank fehlen: %2.</translation>
    </message>
    <message>
        <source>%1 Check --data or --database. If that is right, move the file away or choose another name.</source>
        <translation>%1 Prüfen Sie --data oder --database. Stimmt das, verschieben Sie die Datei oder wählen Sie einen anderen Namen.</translation>
    </message>
    <message>
        <source>pg_dump saved %L1 of the %L2 rows of the table %3. Use an account that sees every tenant: one with no evertill.tenant among its settings.</source>
        <translation>pg_dump hat %L1 der %L2 Zeilen der Tabelle %3 gesichert. Verwenden Sie ein Konto, das jeden Mandanten sieht: eines ohne evertill.tenant in seinen Einstellungen.</translation>
    </message>
    <message>
        <source>%1 is not a folder that can be read. With --keep, name one that exists.</source>
        <translation>%1 ist kein lesbarer Ordner. Geben Sie mit --keep einen vorhandenen an.</translation>
    </message>
    <message>
        <source>%1 That file stays until you remove it.</source>
        <translation>%1 Diese Datei bleibt, bis Sie sie entfernen.</translation>
    </message>
    <message>
        <source>%1 cannot be removed (%2).</source>
        <translation>%1 kann nicht entfernt werden (%2).</translation>
    </message>
    <message>
        <source>%2 and %L1 more</source>
        <translation>%2 und %L1 weitere</translation>
    </message>
    <message>
        <source>none</source>
        <translation>keine</translation>
    </message>
    <message>
        <source>Row-level security hides rows of the table %1 from this account. Use the account that made the tables, or a superuser.</source>
        <translation>Die Zeilensicherheit verbirgt Zeilen der Tabelle %1 vor diesem Konto. Verwenden Sie das Konto, das die Tabellen angelegt hat, oder einen Superuser.</translation>
    </message>
    <message>
        <source>Another program, such as a backup, has been using the tables for a minute. Try again when it has finished.</source>
        <translation>Ein anderes Programm, etwa eine Sicherung, benutzt die Tabellen seit einer Minute. Versuchen Sie es erneut, wenn es fertig ist.</translation>
    </message>
    <message>
        <source>%1 was made by a later release of Evertill. Install that release to use it.</source>
        <translation>%1 stammt von einer neueren Version von Evertill. Installieren Sie diese Version, um die Datei zu verwenden.</translation>
    </message>
    <message>
        <source>The backup may or may not have been loaded. Restore it again.</source>
        <translation>Es ist unklar, ob die Sicherung geladen wurde. Stellen Sie sie erneut wieder her.</translation>
    </message>
    <message>
        <source>The backup was loaded, but is not ready to be served. Restore it again.</source>
        <translation>Die Sicherung wurde geladen, ist aber nicht betriebsbereit. Stellen Sie sie erneut wieder her.</translation>
    </message>
    <message>
        <source>The database has no certificate. Restart the server to make one.</source>
        <translation>Die Datenbank hat kein Zertifikat. Starten Sie den Server neu, um eines zu erzeugen.</translation>
    </message>
    <message>
        <source>The database is read-only.</source>
        <translation>Die Datenbank ist schreibgeschützt.</translation>
    </message>
    <message>
        <source>cashier, manager, owner or bookkeeper.</source>
        <translation>cashier, manager, owner oder bookkeeper.</translation>
    </message>
    <message>
        <source>The only stores that they work in, such as MAIN,NORTH; or all.</source>
        <translation>Die einzigen Filialen der Person, etwa MAIN,NORTH; oder all.</translation>
    </message>
    <message>
        <source>List what cashiers and managers may do without an approval.</source>
        <translation>Auflisten, was Kassierer und Manager ohne Freigabe dürfen.</translation>
    </message>
    <message>
        <source>Set how far a cashier or a manager may go alone.
The allowance is allowed, approval, or a limit such as 20.00 or 10%. The deeds are %1.</source>
        <translation>Festlegen, wie weit ein Kassierer oder Manager allein gehen darf.
Möglich sind allowed, approval oder eine Grenze wie 20.00 oder 10%. Die Vorgänge sind %1.</translation>
    </message>
    <message>
        <source>Have rejected entries sent again.</source>
        <translation>Abgelehnte Einträge erneut senden lassen.</translation>
    </message>
    <message>
        <source>Dismiss notices. A rejected entry is undone, unless it holds money.</source>
        <translation>Hinweise verwerfen. Ein abgelehnter Eintrag wird zurückgenommen, außer er enthält Geld.</translation>
    </message>
    <message>
        <source>Changes that the server has rejected: %1. See &quot;notices&quot;.</source>
        <translation>Vom Server abgelehnte Änderungen: %1. Siehe &quot;notices&quot;.</translation>
    </message>
    <message>
        <source>State:      %1
Server:     %2
Last sync:  %3
Waiting:    %4
Rejected:   %5
Conflicts:  %6</source>
        <translation>Zustand:         %1
Server:          %2
Letzter Abgleich: %3
Wartend:         %4
Abgelehnt:       %5
Konflikte:       %6</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a deed. Use one of %2.</source>
        <translation>„%1“ ist kein Vorgang. Verwenden Sie einen von %2.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; will not do for %2. Use allowed, approval, an amount such as 5.00, or a percentage such as 10%.</source>
        <translation>„%1“ passt nicht zu %2. Verwenden Sie allowed, approval, einen Betrag wie 5.00 oder einen Prozentsatz wie 10%.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; will not do for %2. Use allowed, approval, or an amount such as 20.00.</source>
        <translation>„%1“ passt nicht zu %2. Verwenden Sie allowed, approval oder einen Betrag wie 20.00.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; will not do for %2. Use allowed or approval.</source>
        <translation>„%1“ passt nicht zu %2. Verwenden Sie allowed oder approval.</translation>
    </message>
    <message>
        <source>Only a manager&apos;s PIN can change a product. Set that for the role manager.</source>
        <translation>Nur die PIN eines Managers kann ein Produkt ändern. Legen Sie das für die Rolle manager fest.</translation>
    </message>
    <message>
        <source>Permissions are set for the roles cashier and manager. An owner may do everything, and a bookkeeper only reads.</source>
        <translation>Rechte gelten für die Rollen cashier und manager. Ein Inhaber darf alles, und ein Buchhalter liest nur.</translation>
    </message>
    <message>
        <source>%1 cannot be discounted.</source>
        <translation>Auf %1 gibt es keinen Rabatt.</translation>
    </message>
    <message>
        <source>permissions</source>
        <translation>Rechte</translation>
    </message>
    <message>
        <source>receipts that keep their details</source>
        <translation>Belege, die ihre Angaben behalten</translation>
    </message>
    <message>
        <source>Sold in parts</source>
        <translation>In Teilen verkäuflich</translation>
    </message>
    <message>
        <source>%1 must sign in on this till with a password once, before a PIN is enough for this.</source>
        <translation>%1 muss sich an dieser Kasse einmal mit Passwort anmelden, bevor dafür eine PIN genügt.</translation>
    </message>
    <message>
        <source>Permissions</source>
        <translation>Rechte</translation>
    </message>
    <message>
        <source>Broken-off payment taken as unpaid</source>
        <translation>Abgebrochene Zahlung als unbezahlt gewertet</translation>
    </message>
    <message>
        <source>Product changed on a PIN</source>
        <translation>Produkt per PIN geändert</translation>
    </message>
    <message>
        <source>%1 of %2, which is sold by the piece.</source>
        <translation>%1 von %2, das stückweise verkauft wird.</translation>
    </message>
    <message>
        <source>Part of a piece</source>
        <translation>Teil eines Stücks</translation>
    </message>
    <message>
        <source>You can see the reports of your own stores only. Choose one of those.</source>
        <translation>Sie sehen nur die Berichte Ihrer eigenen Filialen. Wählen Sie eine davon.</translation>
    </message>
    <message>
        <source>%1 × %2, which is sold by the piece</source>
        <translation>%1 × %2, das stückweise verkauft wird</translation>
    </message>
    <message>
        <source>Pay out %1 for %2</source>
        <translation>%1 für %2 auszahlen</translation>
    </message>
    <message>
        <source>A payment is under way. Finish it, or press Back to change the basket.</source>
        <translation>Eine Zahlung läuft. Schließen Sie sie ab, oder drücken Sie Zurück, um den Warenkorb zu ändern.</translation>
    </message>
    <message>
        <source>A return needs an empty basket. Finish this one, or park it.</source>
        <translation>Eine Rückgabe braucht einen leeren Warenkorb. Schließen Sie diesen ab, oder parken Sie ihn.</translation>
    </message>
    <message>
        <source>The basket already holds a return. Finish that one, or park it.</source>
        <translation>Der Warenkorb enthält schon eine Rückgabe. Schließen Sie diese ab, oder parken Sie sie.</translation>
    </message>
    <message>
        <source>A change from another till has reached this basket. Check the total, and press Pay again.</source>
        <translation>Eine Änderung von einer anderen Kasse betrifft diesen Warenkorb. Prüfen Sie die Summe, und drücken Sie erneut Bezahlen.</translation>
    </message>
    <message>
        <source>Press Pay first.</source>
        <translation>Drücken Sie zuerst Bezahlen.</translation>
    </message>
    <message>
        <source>That is %1 short of the %2 due. To take it as a part, press Split.</source>
        <translation>Das sind %1 weniger als die fälligen %2. Drücken Sie Aufteilen, um es als Teil anzunehmen.</translation>
    </message>
    <message>
        <source>Cash comes in steps of %1.</source>
        <translation>Bargeld gibt es in Schritten von %1.</translation>
    </message>
    <message>
        <source>A part must be more than nothing.</source>
        <translation>Ein Teil muss mehr als nichts sein.</translation>
    </message>
    <message>
        <source>The refund was not made. %1</source>
        <translation>Die Erstattung ist nicht erfolgt. %1</translation>
    </message>
    <message>
        <source>The sale was not made. %1</source>
        <translation>Der Verkauf ist nicht erfolgt. %1</translation>
    </message>
    <message>
        <source>The amount must be more than nothing, and at most the %1 due.</source>
        <translation>Der Betrag muss über null liegen und darf die fälligen %1 nicht übersteigen.</translation>
    </message>
    <message>
        <source>Of the total, not turnover</source>
        <translation>Davon kein Umsatz</translation>
    </message>
    <message>
        <source>Price changes</source>
        <translation>Preisänderungen</translation>
    </message>
    <message>
        <source>Amount</source>
        <translation>Betrag</translation>
    </message>
    <message>
        <source>By %1</source>
        <translation>Von %1</translation>
    </message>
    <message>
        <source>Signature</source>
        <translation>Unterschrift</translation>
    </message>
    <message>
        <source>approve part of something that is sold by the piece</source>
        <translation>einen Teil von Stückware freigeben</translation>
    </message>
    <message>
        <source>approve a void</source>
        <translation>ein Storno freigeben</translation>
    </message>
    <message>
        <source>approve cash paid out</source>
        <translation>eine Entnahme freigeben</translation>
    </message>
    <message>
        <source>approve cash paid in</source>
        <translation>eine Einlage freigeben</translation>
    </message>
    <message>
        <source>approve opening the drawer with no sale</source>
        <translation>das Öffnen der Lade ohne Verkauf freigeben</translation>
    </message>
    <message>
        <source>change the permissions</source>
        <translation>die Rechte ändern</translation>
    </message>
    <message>
        <source>Give a discount</source>
        <translation>Rabatt geben</translation>
    </message>
    <message>
        <source>Sell at another price</source>
        <translation>Zu einem anderen Preis verkaufen</translation>
    </message>
    <message>
        <source>Sell part of a piece</source>
        <translation>Teil eines Stücks verkaufen</translation>
    </message>
    <message>
        <source>Refund a receipt</source>
        <translation>Einen Bon erstatten</translation>
    </message>
    <message>
        <source>Take goods back with no receipt</source>
        <translation>Ware ohne Bon zurücknehmen</translation>
    </message>
    <message>
        <source>Void an item or a payment</source>
        <translation>Artikel oder Zahlung stornieren</translation>
    </message>
    <message>
        <source>Pay cash out</source>
        <translation>Bargeld entnehmen</translation>
    </message>
    <message>
        <source>Pay cash in</source>
        <translation>Bargeld einlegen</translation>
    </message>
    <message>
        <source>Open the drawer with no sale</source>
        <translation>Lade ohne Verkauf öffnen</translation>
    </message>
    <message>
        <source>Change a price or add a product at the counter, with no password</source>
        <translation>An der Kasse ohne Passwort einen Preis ändern oder ein Produkt anlegen</translation>
    </message>
    <message>
        <source>only in %1</source>
        <translation>nur in %1</translation>
    </message>
    <message>
        <source>You have no access to this store. Ask the shop&apos;s owner.</source>
        <translation>Sie haben keinen Zugang zu dieser Filiale. Fragen Sie den Inhaber.</translation>
    </message>
    <message>
        <source>A bookkeeper can look, and cannot sell or change anything.</source>
        <translation>Ein Buchhalter darf ansehen, aber nichts verkaufen oder ändern.</translation>
    </message>
    <message>
        <source>Bookkeeper</source>
        <translation>Buchhalter</translation>
    </message>
    <message>
        <source>Too old for %1</source>
        <translation>Zu alt für %1</translation>
    </message>
    <message>
        <source>Only an owner can make or change a manager or an owner, or a bookkeeper.</source>
        <translation>Nur ein Inhaber kann einen Manager, Inhaber oder Buchhalter anlegen oder ändern.</translation>
    </message>
    <message>
        <source>That person works in stores that are not yours. Ask an owner.</source>
        <translation>Diese Person arbeitet in Filialen, die nicht Ihre sind. Fragen Sie einen Inhaber.</translation>
    </message>
    <message>
        <source>The role must be cashier, manager or owner, or bookkeeper.</source>
        <translation>Die Rolle muss cashier, manager, owner oder bookkeeper sein.</translation>
    </message>
    <message>
        <source>An owner has every store, and cannot be limited to some.</source>
        <translation>Ein Inhaber hat alle Filialen und lässt sich nicht auf einige beschränken.</translation>
    </message>
    <message>
        <source>A bookkeeper needs an email address and a password.</source>
        <translation>Ein Buchhalter braucht eine E-Mail-Adresse und ein Passwort.</translation>
    </message>
    <message>
        <source>A &quot;release&quot;, and each of at most %1 &quot;abilities&quot;, is one short word.</source>
        <translation>&quot;release&quot; und jede der höchstens %1 &quot;abilities&quot; ist ein kurzes Wort.</translation>
    </message>
    <message>
        <source>Till %1 found that the server had been restored from a backup, or had switched to a standby. Each till sends what is missing by itself, so let them all sync.
An owner should review the staff, the tills and the API keys: whatever was added, changed or revoked there since the backup has been undone. Edits made through the API since then must be made again.</source>
        <translation>Kasse %1 hat bemerkt, dass der Server aus einer Sicherung wiederhergestellt wurde oder auf einen Ersatzserver gewechselt hat. Jede Kasse sendet Fehlendes von selbst; lassen Sie daher alle synchronisieren.
Ein Inhaber sollte Personal, Kassen und API-Schlüssel prüfen: Was dort seit der Sicherung angelegt, geändert oder deaktiviert wurde, ist rückgängig gemacht. Seither über die API vorgenommene Änderungen müssen wiederholt werden.</translation>
    </message>
    <message>
        <source>Refund %1 for goods with no receipt</source>
        <translation>%1 für Ware ohne Bon erstatten</translation>
    </message>
    <message>
        <source>The basket would come to %1 less than has been paid. Press Pay, and give a payment back first.</source>
        <translation>Der Warenkorb läge %1 unter dem schon Bezahlten. Drücken Sie Bezahlen, und geben Sie zuerst eine Zahlung zurück.</translation>
    </message>
    <message>
        <source>This moves only the server&apos;s private PostgreSQL. Upgrade one that --database names with its own tools.</source>
        <translation>Dies stellt nur das private PostgreSQL des Servers um. Eines, das --database nennt, aktualisieren Sie mit dessen eigenen Werkzeugen.</translation>
    </message>
    <message>
        <source>Copying the database from PostgreSQL %1 to %2.</source>
        <translation>Die Datenbank wird von PostgreSQL %1 nach %2 kopiert.</translation>
    </message>
    <message>
        <source>The database now runs on PostgreSQL %1, and each table has as many rows as before.</source>
        <translation>Die Datenbank läuft jetzt auf PostgreSQL %1, und jede Tabelle hat so viele Zeilen wie zuvor.</translation>
    </message>
    <message>
        <source>The old one is kept in %1. Delete that once the tills sync again.</source>
        <translation>Die alte bleibt in %1. Löschen Sie diesen Ordner, sobald die Kassen wieder synchronisieren.</translation>
    </message>
    <message>
        <source>The database is on PostgreSQL %1, and no later one is installed.</source>
        <translation>Die Datenbank läuft auf PostgreSQL %1, und kein neueres ist installiert.</translation>
    </message>
    <message>
        <source>Move the private database to the newest PostgreSQL that is installed, and keep the old one.</source>
        <translation>Die private Datenbank auf das neueste installierte PostgreSQL umstellen und die alte behalten.</translation>
    </message>
    <message>
        <source>The database still runs on PostgreSQL %1. To move it to %2, stop the server and run &quot;evertill-server upgrade-postgres&quot; with the same --data.</source>
        <translation>Die Datenbank läuft noch auf PostgreSQL %1. Um sie auf %2 umzustellen, beenden Sie den Server und führen Sie „evertill-server upgrade-postgres“ mit demselben --data aus.</translation>
    </message>
    <message>
        <source>PostgreSQL is not installed. Install it, or give --database the address of one.</source>
        <translation>PostgreSQL ist nicht installiert. Installieren Sie es, oder geben Sie mit --database die Adresse eines anderen an.</translation>
    </message>
    <message>
        <source>%1 was made by PostgreSQL %2, and only %3 is installed. Install %2.</source>
        <translation>%1 wurde von PostgreSQL %2 angelegt, und nur %3 ist installiert. Installieren Sie %2.</translation>
    </message>
    <message>
        <source>%1 was made by PostgreSQL %2, which is no longer installed. Install it beside %3, and run &quot;evertill-server upgrade-postgres&quot;. Or restore a backup into an empty folder.</source>
        <translation>%1 wurde von PostgreSQL %2 angelegt, das nicht mehr installiert ist. Installieren Sie es neben %3, und führen Sie „evertill-server upgrade-postgres“ aus. Oder stellen Sie eine Sicherung in einem leeren Ordner wieder her.</translation>
    </message>
    <message>
        <source>A server or a backup is using %1. Stop it, then try again.</source>
        <translation>Ein Server oder eine Sicherung verwendet %1. Beenden Sie das Programm, und versuchen Sie es erneut.</translation>
    </message>
    <message>
        <source>The copy does not have the rows that the database has.</source>
        <translation>Die Kopie hat nicht dieselben Zeilen wie die Datenbank.</translation>
    </message>
    <message>
        <source>The database was not moved.</source>
        <translation>Die Datenbank wurde nicht umgestellt.</translation>
    </message>
    <message>
        <source>pg_upgrade failed:
%1
It needs as much free space as the database takes. There is more in %2.</source>
        <translation>pg_upgrade ist fehlgeschlagen:
%1
Es braucht so viel freien Platz, wie die Datenbank belegt. Mehr steht in %2.</translation>
    </message>
    <message>
        <source>Import products from a CSV, XLSX, XLS or ODS file.
It may be another till&apos;s export, or a spreadsheet of your own.</source>
        <translation>Artikel aus einer CSV-, XLSX-, XLS- oder ODS-Datei importieren.
Es kann der Export einer anderen Kasse oder eine eigene Tabelle sein.</translation>
    </message>
    <message>
        <source>Import customers from a CSV, XLSX, XLS or ODS file.</source>
        <translation>Kunden aus einer CSV-, XLSX-, XLS- oder ODS-Datei importieren.</translation>
    </message>
    <message>
        <source>Only the lines between the two rows of backticks (```) were read.</source>
        <translation>Nur die Zeilen zwischen den beiden Zeilen mit ``` wurden gelesen.</translation>
    </message>
    <message>
        <source>The file is a web page or XML with no table in it. Open it in a spreadsheet, and save it as XLSX or CSV.</source>
        <translation>Die Datei ist eine Webseite oder XML ohne Tabelle. Öffnen Sie sie in einer Tabellenkalkulation und speichern Sie sie als XLSX oder CSV.</translation>
    </message>
    <message>
        <source>Numbers such as &quot;%1&quot; were read as thousands (%2), going by the shop&apos;s currency and country. If they have decimals, write them with two or four.</source>
        <translation>Zahlen wie „%1“ wurden nach Währung und Land des Geschäfts als Tausender gelesen (%2). Haben sie Nachkommastellen, schreiben Sie sie mit zwei oder vier.</translation>
    </message>
    <message>
        <source>Numbers such as &quot;%1&quot; were read as having decimals (%2), going by the shop&apos;s currency and country. If they are thousands, write them without a separator.</source>
        <translation>Zahlen wie „%1“ wurden nach Währung und Land des Geschäfts mit Nachkommastellen gelesen (%2). Sind es Tausender, schreiben Sie sie ohne Trennzeichen.</translation>
    </message>
    <message>
        <source>Some prices have decimals, such as &quot;%1&quot;, which is unusual in %2. Check that no spreadsheet has taken a thousands separator for a decimal point.</source>
        <translation>Einige Preise haben Nachkommastellen, etwa „%1“, was in %2 unüblich ist. Prüfen Sie, ob eine Tabellenkalkulation ein Tausendertrennzeichen als Dezimalzeichen gelesen hat.</translation>
    </message>
    <message>
        <source>Some amounts name another currency, such as &quot;%1&quot;. They were taken as %2, and not converted.</source>
        <translation>Einige Beträge nennen eine andere Währung, etwa „%1“. Sie wurden als %2 übernommen und nicht umgerechnet.</translation>
    </message>
    <message>
        <source>A spreadsheet has shortened some numbers, such as &quot;%1&quot;. Check their last digits.</source>
        <translation>Eine Tabellenkalkulation hat einige Zahlen gekürzt, etwa „%1“. Prüfen Sie ihre letzten Ziffern.</translation>
    </message>
    <message>
        <source>Some text was already garbled when the file was saved, such as &quot;%1&quot;. Export the file again, or mend those names afterwards.</source>
        <translation>Einige Texte waren schon beim Speichern der Datei verstümmelt, etwa „%1“. Exportieren Sie die Datei erneut oder korrigieren Sie diese Namen danach.</translation>
    </message>
    <message>
        <source>The file does not say how its text is encoded, and was read as %1, which gives &quot;%2&quot;. If that is wrong, save it as CSV UTF-8 and import it again.</source>
        <translation>Die Datei nennt ihre Zeichenkodierung nicht und wurde als %1 gelesen, was „%2“ ergibt. Ist das falsch, speichern Sie sie als CSV UTF-8 und importieren Sie sie erneut.</translation>
    </message>
    <message>
        <source>its parts do not fit together</source>
        <translation>ihre Teile passen nicht zusammen</translation>
    </message>
    <message>
        <source>A cell of the workbook holds more than %L1 characters. Shorten it.</source>
        <translation>Eine Zelle der Arbeitsmappe enthält mehr als %L1 Zeichen. Kürzen Sie sie.</translation>
    </message>
    <message>
        <source>The workbook has a password. Save it without one.</source>
        <translation>Die Arbeitsmappe hat ein Passwort. Speichern Sie sie ohne Passwort.</translation>
    </message>
    <message>
        <source>This is no kind of spreadsheet that can be read. Save it as XLSX, XLS, ODS or CSV.</source>
        <translation>Diese Art von Datei lässt sich nicht als Tabelle lesen. Speichern Sie sie als XLSX, XLS, ODS oder CSV.</translation>
    </message>
    <message>
        <source>Some prices have more decimals than %1 has, such as %2, which the workbook may not show. They came in with those decimals.</source>
        <translation>Einige Preise haben mehr Nachkommastellen als %1, etwa %2, was die Arbeitsmappe vielleicht nicht zeigt. Sie wurden mit diesen Stellen übernommen.</translation>
    </message>
    <message>
        <source>Line %1 is not text in %2. Type that line again, or save the file as CSV UTF-8.</source>
        <translation>Zeile %1 ist kein Text in %2. Geben Sie die Zeile neu ein oder speichern Sie die Datei als CSV UTF-8.</translation>
    </message>
    <message>
        <source>Only those with these words or parts of words, or with a barcode that ends so.</source>
        <translation>Nur die mit diesen Wörtern oder Wortteilen oder mit einem Barcode, der so endet.</translation>
    </message>
    <message>
        <source>Of the products with words that start so, or with this barcode.</source>
        <translation>Der Artikel mit Wörtern, die so beginnen, oder mit diesem Barcode.</translation>
    </message>
    <message>
        <source>This is till %1 of %2. It has no usual tax, so a product with no tax of its own sells untaxed.</source>
        <translation>Dies ist Kasse %1 von %2. Es gibt keine übliche Steuer: Ein Artikel ohne eigene Steuer wird steuerfrei verkauft.</translation>
    </message>
    <message>
        <source>For numbers and dates, such as en_GB (default: by the country).</source>
        <translation>Für Zahlen und Daten, etwa de_DE (Vorgabe: nach dem Land).</translation>
    </message>
    <message>
        <source>Such as DE (default: by the time zone).</source>
        <translation>Etwa DE (Vorgabe: nach der Zeitzone).</translation>
    </message>
    <message>
        <source>The usual tax, such as 20%, or 5%+7% for two at once.</source>
        <translation>Die übliche Steuer, etwa 19%, oder 5%+7% für zwei zugleich.</translation>
    </message>
    <message>
        <source>Its name on receipts, such as VAT, or GST+PST.</source>
        <translation>Ihr Name auf Bons, etwa MwSt oder GST+PST.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a country. Use its name or its two-letter code, such as DE.</source>
        <translation>„%1“ ist kein Land. Geben Sie seinen Namen oder sein Kürzel aus zwei Buchstaben an, etwa DE.</translation>
    </message>
    <message>
        <source>Amounts and dates</source>
        <translation>Beträge und Daten</translation>
    </message>
    <message>
        <source>Hide decimals</source>
        <translation>Dezimalen ausblenden</translation>
    </message>
    <message>
        <source>Postcode</source>
        <translation>Postleitzahl</translation>
    </message>
    <message>
        <source>Town or city</source>
        <translation>Ort</translation>
    </message>
    <message>
        <source>Country</source>
        <translation>Land</translation>
    </message>
    <message>
        <source>Sales tax</source>
        <translation>Umsatzsteuer</translation>
    </message>
    <message>
        <source>The tax&apos;s name</source>
        <translation>Der Name der Steuer</translation>
    </message>
    <message>
        <source>Give an in-store barcode to the products that have none.
For one product, use &quot;product set SKU barcode=new&quot;.</source>
        <translation>Artikeln ohne Barcode einen hauseigenen geben.
Für einen einzelnen Artikel: „product set SKU barcode=new“.</translation>
    </message>
    <message>
        <source>Add a customer.
The fields are %1.</source>
        <translation>Einen Kunden anlegen.
Die Felder sind %1.</translation>
    </message>
    <message>
        <source>With --keep-both, such rows come in as new products.</source>
        <translation>Mit --keep-both werden solche Zeilen als neue Artikel angelegt.</translation>
    </message>
    <message>
        <source>They sell untaxed until you import the file with --tax RATE. If that is right, give --tax none.</source>
        <translation>Sie werden ohne Steuer verkauft, bis Sie die Datei mit --tax SATZ importieren. Ist das richtig so, geben Sie --tax none an.</translation>
    </message>
    <message>
        <source>Whether the file has a header row.</source>
        <translation>Ob die Datei eine Kopfzeile hat.</translation>
    </message>
    <message>
        <source>Do not take the columns as in the last import of a file like this.</source>
        <translation>Die Spalten nicht wie beim letzten Import einer solchen Datei zuordnen.</translation>
    </message>
    <message>
        <source>For products with no tax in the file: a rate, the name of one of the shop&apos;s taxes, or none.</source>
        <translation>Für Artikel ohne Steuer in der Datei: ein Satz, der Name einer vorhandenen Steuer oder none.</translation>
    </message>
    <message>
        <source>Add a row as a new product if its SKU is that of a product with another name.</source>
        <translation>Eine Zeile als neuen Artikel anlegen, wenn ihre Artikelnummer zu einem Artikel mit anderem Namen gehört.</translation>
    </message>
    <message>
        <source>Judging by its cells, column %1 was taken for: %2.</source>
        <translation>Nach ihrem Inhalt wurde die Spalte %1 gelesen als: %2.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; counts only in rows with no other price. Those products are sold by that measure.</source>
        <translation>„%1“ gilt nur in Zeilen ohne anderen Preis. Diese Artikel werden nach dieser Einheit verkauft.</translation>
    </message>
    <message>
        <source>This file renames %L1 of the shop&apos;s products, such as &quot;%2&quot; to &quot;%3&quot;. If it comes from another till, its SKUs may stand for other products.</source>
        <translation>Diese Datei benennt %L1 Ihrer Artikel um, etwa „%2“ in „%3“. Stammt sie aus einer anderen Kasse, stehen ihre Artikelnummern vielleicht für andere Artikel.</translation>
    </message>
    <message>
        <source>Price by weight or measure</source>
        <translation>Preis je Maßeinheit</translation>
    </message>
    <message>
        <source>Added to the price</source>
        <translation>Aufpreis</translation>
    </message>
    <message>
        <source>Taken off the price</source>
        <translation>Preisnachlass</translation>
    </message>
    <message>
        <source>Percentage off</source>
        <translation>Nachlass in Prozent</translation>
    </message>
    <message>
        <source>Discount is a percentage</source>
        <translation>Nachlass ist prozentual</translation>
    </message>
    <message>
        <source>Price is asked for</source>
        <translation>Preis wird abgefragt</translation>
    </message>
    <message>
        <source>Bears the usual tax</source>
        <translation>Hat die Standardsteuer</translation>
    </message>
    <message>
        <source>Has variants below</source>
        <translation>Varianten folgen</translation>
    </message>
    <message>
        <source>Is a modifier</source>
        <translation>Ist eine Option</translation>
    </message>
    <message>
        <source>State or province</source>
        <translation>Bundesland oder Region</translation>
    </message>
    <message>
        <source>The file has a column &quot;%1&quot;, so it seems to list orders or sales. Export the products or customers instead. To import it all the same, say which column is the name.</source>
        <translation>Die Datei hat eine Spalte „%1“ und enthält daher wohl Bestellungen oder Verkäufe. Exportieren Sie stattdessen die Artikel oder Kunden. Um sie trotzdem zu importieren, geben Sie an, welche Spalte der Name ist.</translation>
    </message>
    <message>
        <source>The file has no header row. Say which column is the name.</source>
        <translation>Die Datei hat keine Kopfzeile. Geben Sie an, welche Spalte der Name ist.</translation>
    </message>
    <message>
        <source>The products were read from the sheet %1, and the taxes from %2.</source>
        <translation>Die Artikel wurden aus dem Blatt %1 gelesen, die Steuern aus %2.</translation>
    </message>
    <message>
        <source>The file was read as having no header row, so its first row counts too.</source>
        <translation>Die Datei wurde ohne Kopfzeile gelesen, daher zählt auch ihre erste Zeile.</translation>
    </message>
    <message>
        <source>Row %1 was taken for the header, although none of its headings is known.</source>
        <translation>Zeile %1 wurde als Kopfzeile gelesen, obwohl keine ihrer Überschriften bekannt ist.</translation>
    </message>
    <message>
        <source>As in the last import of a file like this: %1.</source>
        <translation>Wie beim letzten Import einer solchen Datei: %1.</translation>
    </message>
    <message>
        <source>The shop has no tax called &quot;%1&quot;. Give its rate too, as in &quot;VAT 20%&quot;.</source>
        <translation>Es gibt keine Steuer namens „%1“. Geben Sie auch den Satz an, etwa „MwSt 19%“.</translation>
    </message>
    <message>
        <source>Type a rate, such as 20%.</source>
        <translation>Geben Sie einen Satz ein, etwa 19%.</translation>
    </message>
    <message>
        <source>The layout of scale labels leaves no numbers for the shop&apos;s own barcodes. Narrow it in Settings.</source>
        <translation>Das Format der Waagenetiketten lässt keine Nummern für eigene Barcodes frei. Grenzen Sie es in den Einstellungen ein.</translation>
    </message>
    <message>
        <source>&quot;age_checked&quot; is true or false, without quotes.</source>
        <translation>„age_checked“ ist true oder false, ohne Anführungszeichen.</translation>
    </message>
    <message>
        <source>No category is called &quot;%1&quot;.</source>
        <translation>Keine Kategorie heißt „%1“.</translation>
    </message>
    <message>
        <source>Saved.</source>
        <translation>Gespeichert.</translation>
    </message>
    <message>
        <source>The customer&apos;s age was not shown. The refusal has been recorded.</source>
        <translation>Das Alter wurde nicht nachgewiesen. Die Ablehnung ist vermerkt.</translation>
    </message>
    <message>
        <source>Correct the count of a closed shift, and print its Z report.</source>
        <translation>Die Zählung einer geschlossenen Schicht berichtigen und ihren Z-Bericht ausgeben.</translation>
    </message>
    <message>
        <source>the part of the basket that can be discounted</source>
        <translation>der rabattfähige Teil des Warenkorbs</translation>
    </message>
    <message>
        <source>The label of %1 gives a measure that does not fit how it is sold. Add it by name, and type the quantity.</source>
        <translation>Das Etikett von %1 nennt ein Maß, das nicht zur Verkaufseinheit passt. Fügen Sie den Artikel über den Namen hinzu und geben Sie die Menge ein.</translation>
    </message>
    <message>
        <source>age checks, goods that take no discount, a day that starts after midnight</source>
        <translation>Altersprüfungen, nicht rabattfähige Waren, einen Tagesbeginn nach Mitternacht</translation>
    </message>
    <message>
        <source>Minimum age</source>
        <translation>Mindestalter</translation>
    </message>
    <message>
        <source>Takes discounts</source>
        <translation>Rabattfähig</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not an age. Type the years, such as 18.</source>
        <translation>„%1“ ist kein Alter. Geben Sie die Jahre ein, etwa 18.</translation>
    </message>
    <message>
        <source>From the age of %1</source>
        <translation>Ab %1 Jahren</translation>
    </message>
    <message>
        <source>Start of the business day</source>
        <translation>Beginn des Geschäftstags</translation>
    </message>
    <message>
        <source>Refused for age</source>
        <translation>Wegen des Alters abgelehnt</translation>
    </message>
    <message>
        <source>Unlikely count, asked for again</source>
        <translation>Unwahrscheinliche Zählung, neu verlangt</translation>
    </message>
    <message>
        <source>This basket is only for those of %1 or over. Check the customer&apos;s age first.</source>
        <translation>Dieser Warenkorb ist erst ab %1 Jahren. Prüfen Sie zuerst das Alter.</translation>
    </message>
    <message>
        <source>Age checked: %1 or over</source>
        <translation>Alter geprüft: ab %1</translation>
    </message>
    <message>
        <source>A business day starts between 00:00 and 12:00.</source>
        <translation>Ein Geschäftstag beginnt zwischen 00:00 und 12:00.</translation>
    </message>
    <message>
        <source>First entered</source>
        <translation>Zuerst eingegeben</translation>
    </message>
    <message>
        <source>Corrected by %1: %2</source>
        <translation>Berichtigt von %1: %2</translation>
    </message>
    <message>
        <source>correct a count</source>
        <translation>eine Zählung berichtigen</translation>
    </message>
    <message>
        <source>This till holds no closed shift with that id.</source>
        <translation>Diese Kasse hat keine geschlossene Schicht mit dieser ID.</translation>
    </message>
    <message>
        <source>&quot;modifiers&quot; is an array of names.</source>
        <translation>&quot;modifiers&quot; ist eine Liste von Namen.</translation>
    </message>
    <message>
        <source>A &quot;payout&quot; needs a &quot;price&quot;, and has no &quot;sku&quot; or &quot;barcode&quot;.</source>
        <translation>Ein &quot;payout&quot; braucht einen &quot;price&quot; und hat weder &quot;sku&quot; noch &quot;barcode&quot;.</translation>
    </message>
    <message>
        <source>Show what a code costs, and its stock in every store. Nothing is sold.</source>
        <translation>Zeigt den Preis zu einem Code und den Bestand in jeder Filiale. Es wird nichts verkauft.</translation>
    </message>
    <message>
        <source>Nothing in that list is called &quot;%1&quot;.</source>
        <translation>In dieser Liste heißt nichts „%1“.</translation>
    </message>
    <message>
        <source>Deleted.</source>
        <translation>Gelöscht.</translation>
    </message>
    <message>
        <source>--colour is one of none, %1.</source>
        <translation>--colour ist eines von none, %1.</translation>
    </message>
    <message>
        <source>--place is a number from 1.</source>
        <translation>--place ist eine Zahl ab 1.</translation>
    </message>
    <message>
        <source>LIST is one of %1.</source>
        <translation>LIST ist eines von %1.</translation>
    </message>
    <message>
        <source>Show one of the shop&apos;s lists, with each record&apos;s fields.</source>
        <translation>Zeigt eine Liste des Geschäfts mit den Feldern jedes Eintrags.</translation>
    </message>
    <message>
        <source>Add a record to a list.</source>
        <translation>Fügt einer Liste einen Eintrag hinzu.</translation>
    </message>
    <message>
        <source>Change a record of a list, by its name, barcode or id.</source>
        <translation>Ändert einen Eintrag einer Liste, nach Name, Barcode oder ID.</translation>
    </message>
    <message>
        <source>Delete a record of a list.</source>
        <translation>Löscht einen Eintrag einer Liste.</translation>
    </message>
    <message>
        <source>Change a category&apos;s name, min_age or ticket.</source>
        <translation>Ändert name, min_age oder ticket einer Kategorie.</translation>
    </message>
    <message>
        <source>Add a code that rings several of one product, from its stock.</source>
        <translation>Fügt einen Code hinzu, der mehrere Stück eines Artikels aus dessen Bestand bucht.</translation>
    </message>
    <message>
        <source>The pack&apos;s barcode.</source>
        <translation>Der Barcode des Gebindes.</translation>
    </message>
    <message>
        <source>How many are in it.</source>
        <translation>Wie viele es enthält.</translation>
    </message>
    <message>
        <source>The pack&apos;s price (default: that of so many single ones).</source>
        <translation>Der Preis des Gebindes (Standard: der von so vielen einzelnen).</translation>
    </message>
    <message>
        <source>Put a product on a page of quick keys, or colour or move its key.</source>
        <translation>Legt einen Artikel auf eine Seite mit Schnelltasten oder färbt oder verschiebt seine Taste.</translation>
    </message>
    <message>
        <source>One of none, %1.</source>
        <translation>Eines von none, %1.</translation>
    </message>
    <message>
        <source>Its place on the page, from 1.</source>
        <translation>Sein Platz auf der Seite, ab 1.</translation>
    </message>
    <message>
        <source>Take a product off a page of quick keys.</source>
        <translation>Nimmt einen Artikel von einer Seite mit Schnelltasten.</translation>
    </message>
    <message>
        <source>Nothing in %1 goes on a ticket.</source>
        <translation>Nichts aus %1 kommt auf einen Küchenbon.</translation>
    </message>
    <message>
        <source>Say which payment with --payment, from 1 to %1.</source>
        <translation>Nennen Sie die Zahlung mit --payment, von 1 bis %1.</translation>
    </message>
    <message>
        <source>Why it is refunded.</source>
        <translation>Der Grund der Erstattung.</translation>
    </message>
    <message>
        <source>As a gift receipt, with no prices.</source>
        <translation>Als Geschenkbon, ohne Preise.</translation>
    </message>
    <message>
        <source>As its ticket, for whoever makes the goods.</source>
        <translation>Als Küchenbon, für die Zubereitung.</translation>
    </message>
    <message>
        <source>Say how a finished sale was really paid. It takes a manager.</source>
        <translation>Hält fest, wie ein abgeschlossener Verkauf wirklich bezahlt wurde. Das braucht einen Manager.</translation>
    </message>
    <message>
        <source>Why it is changed.</source>
        <translation>Der Grund der Änderung.</translation>
    </message>
    <message>
        <source>Which of several payments, from 1.</source>
        <translation>Welche von mehreren Zahlungen, ab 1.</translation>
    </message>
    <message>
        <source>The card terminal&apos;s reference, or a voucher&apos;s number.</source>
        <translation>Die Referenz des Kartenterminals oder die Nummer eines Gutscheins.</translation>
    </message>
    <message>
        <source>Only those with this item, amount, customer, reference or day.</source>
        <translation>Nur die mit diesem Artikel, Betrag, Kunden, dieser Referenz oder diesem Tag.</translation>
    </message>
    <message>
        <source>Receipts have no logo.</source>
        <translation>Die Bons haben kein Logo.</translation>
    </message>
    <message>
        <source>Show or set the JPEG or PNG at the top of receipts.</source>
        <translation>Zeigt oder setzt das JPEG oder PNG oben auf den Bons.</translation>
    </message>
    <message>
        <source>Print none.</source>
        <translation>Keines drucken.</translation>
    </message>
    <message>
        <source>Those notes and coins come to %1, not %2.</source>
        <translation>Diese Scheine und Münzen ergeben %1, nicht %2.</translation>
    </message>
    <message>
        <source>Or how many there are of one note or coin. It may be repeated.</source>
        <translation>Oder die Anzahl eines Scheins oder einer Münze. Darf wiederholt werden.</translation>
    </message>
    <message>
        <source>The cover of the printer at %1 is open. Close it.</source>
        <translation>Der Deckel des Druckers an %1 ist offen. Schließen Sie ihn.</translation>
    </message>
    <message>
        <source>The printer at %1 is out of paper. Put in a new roll.</source>
        <translation>Der Drucker an %1 hat kein Papier. Legen Sie eine neue Rolle ein.</translation>
    </message>
    <message>
        <source>The printer at %1 reports a fault. Look for jammed paper, and switch it off and on.</source>
        <translation>Der Drucker an %1 meldet eine Störung. Suchen Sie nach einem Papierstau und schalten Sie ihn aus und ein.</translation>
    </message>
    <message>
        <source>Has this set of modifiers</source>
        <translation>Hat diese Gruppe von Extras</translation>
    </message>
    <message>
        <source>Modifiers</source>
        <translation>Extras</translation>
    </message>
    <message>
        <source>The file names sets of modifiers, but not their choices. The till asks for a set once you have added those, under Lists: %1.</source>
        <translation>Die Datei nennt Gruppen von Extras, aber nicht ihre Optionen. Die Kasse fragt nach einer Gruppe, sobald Sie diese unter „Listen“ ergänzt haben: %1.</translation>
    </message>
    <message>
        <source>The file does not say which product has which modifier. They are all in the set &quot;%1&quot;: tick it on the products that offer them.</source>
        <translation>Die Datei sagt nicht, welcher Artikel welches Extra hat. Alle stehen in der Gruppe „%1“: Haken Sie sie bei den Artikeln an, die sie anbieten.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a number of notes or coins. Type how many there are, such as 12.</source>
        <translation>„%1“ ist keine Anzahl von Scheinen oder Münzen. Geben Sie die Anzahl ein, etwa 12.</translation>
    </message>
    <message>
        <source>That line of %1 is of packs of %2. For single ones, scan the single one&apos;s code.</source>
        <translation>Diese Position von %1 besteht aus Gebinden zu %2. Für einzelne scannen Sie den Code des Einzelstücks.</translation>
    </message>
    <message>
        <source>This basket takes no payment: %1 goes to the customer, in cash.</source>
        <translation>Dieser Warenkorb nimmt keine Zahlung: Der Kunde erhält %1 in bar.</translation>
    </message>
    <message>
        <source>A tip or cashback can only go on a card.</source>
        <translation>Trinkgeld und Bargeldauszahlung gehen nur mit Karte.</translation>
    </message>
    <message>
        <source>This shop takes no tips. Its owner can turn them on.</source>
        <translation>Dieses Geschäft nimmt kein Trinkgeld. Der Inhaber kann es einschalten.</translation>
    </message>
    <message>
        <source>This shop gives no cashback. Its owner can turn that on.</source>
        <translation>Dieses Geschäft zahlt kein Bargeld auf Karten aus. Der Inhaber kann das einschalten.</translation>
    </message>
    <message>
        <source>Cashback is at most %1.</source>
        <translation>Es werden höchstens %1 bar ausgezahlt.</translation>
    </message>
    <message>
        <source>deposits, modifiers, packs, tenders for some categories, changed tenders</source>
        <translation>Pfand, Extras, Gebinde, begrenzte Zahlungsarten, geänderte Zahlungsarten</translation>
    </message>
    <message>
        <source>Deposit</source>
        <translation>Pfand</translation>
    </message>
    <message>
        <source>The barcode %1 already belongs to a pack, so it was left out.</source>
        <translation>Der Barcode %1 gehört schon zu einem Gebinde und wurde ausgelassen.</translation>
    </message>
    <message>
        <source>The deposit or levy on %1 has not reached this till yet. Sync, then try again.</source>
        <translation>Das Pfand oder die Abgabe auf %1 hat diese Kasse noch nicht erreicht. Synchronisieren Sie und versuchen Sie es erneut.</translation>
    </message>
    <message>
        <source>Amount, for each piece</source>
        <translation>Betrag je Stück</translation>
    </message>
    <message>
        <source>The pack&apos;s barcode</source>
        <translation>Barcode des Gebindes</translation>
    </message>
    <message>
        <source>The single one&apos;s barcode or SKU</source>
        <translation>Barcode oder SKU des Einzelstücks</translation>
    </message>
    <message>
        <source>How many are in it</source>
        <translation>Wie viele es enthält</translation>
    </message>
    <message>
        <source>The pack&apos;s price</source>
        <translation>Preis des Gebindes</translation>
    </message>
    <message>
        <source>Way to pay</source>
        <translation>Zahlungsart</translation>
    </message>
    <message>
        <source>For example: Milk</source>
        <translation>Zum Beispiel: Milch</translation>
    </message>
    <message>
        <source>Any number</source>
        <translation>Beliebig viele</translation>
    </message>
    <message>
        <source>For example: Can deposit</source>
        <translation>Zum Beispiel: Dosenpfand</translation>
    </message>
    <message>
        <source>With none ticked, it bears no tax.</source>
        <translation>Ohne Haken fällt keine Steuer an.</translation>
    </message>
    <message>
        <source>For example: Empty bottles</source>
        <translation>Zum Beispiel: Leergut</translation>
    </message>
    <message>
        <source>That of so many single ones</source>
        <translation>Der von so vielen einzelnen</translation>
    </message>
    <message>
        <source>A percentage such as 10%, or an amount</source>
        <translation>Ein Prozentsatz wie 10% oder ein Betrag</translation>
    </message>
    <message>
        <source>The owner names the ways to pay under Settings.</source>
        <translation>Der Inhaber benennt die Zahlungsarten unter „Einstellungen“.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not in that list. Add it there first.</source>
        <translation>„%1“ steht nicht in dieser Liste. Fügen Sie es dort zuerst hinzu.</translation>
    </message>
    <message>
        <source>A choice&apos;s name</source>
        <translation>Der Name einer Option</translation>
    </message>
    <message>
        <source>A set holds at most %1 choices.</source>
        <translation>Eine Gruppe hat höchstens %1 Optionen.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a number of choices. Type one such as 1, or nothing for any number.</source>
        <translation>„%1“ ist keine Anzahl von Optionen. Geben Sie etwa 1 ein, oder nichts für beliebig viele.</translation>
    </message>
    <message>
        <source>Say what it takes off: a percentage such as 10%, or an amount.</source>
        <translation>Geben Sie an, was abgezogen wird: ein Prozentsatz wie 10% oder ein Betrag.</translation>
    </message>
    <message>
        <source>Choose one of the shop&apos;s own ways to pay. The owner names them under Settings.</source>
        <translation>Wählen Sie eine der eigenen Zahlungsarten des Geschäfts. Der Inhaber benennt sie unter „Einstellungen“.</translation>
    </message>
    <message>
        <source>No choices yet, so the till does not ask</source>
        <translation>Noch keine Optionen, daher fragt die Kasse nicht</translation>
    </message>
    <message>
        <source>Another pack has the barcode %1.</source>
        <translation>Ein anderes Gebinde hat den Barcode %1.</translation>
    </message>
    <message>
        <source>Choose the categories that it pays for.</source>
        <translation>Wählen Sie die Kategorien, für die sie gilt.</translation>
    </message>
    <message>
        <source>Edit a product, and tick A favourite.</source>
        <translation>Bearbeiten Sie einen Artikel und haken Sie „Favorit“ an.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is none of that product&apos;s modifiers, or is given twice.</source>
        <translation>„%1“ ist kein Extra dieses Artikels oder steht doppelt da.</translation>
    </message>
    <message>
        <source>%1 to pay</source>
        <translation>%1 zu zahlen</translation>
    </message>
    <message>
        <source>A page holds %1 keys. Add another page.</source>
        <translation>Eine Seite fasst %1 Tasten. Legen Sie eine weitere an.</translation>
    </message>
    <message>
        <source>Tips</source>
        <translation>Trinkgeld</translation>
    </message>
    <message>
        <source>Most cashback</source>
        <translation>Höchste Bargeldauszahlung</translation>
    </message>
    <message>
        <source>Deposits bear their product&apos;s tax</source>
        <translation>Pfand trägt die Steuer seines Artikels</translation>
    </message>
    <message>
        <source>Gift receipts</source>
        <translation>Geschenkbons</translation>
    </message>
    <message>
        <source>Logo</source>
        <translation>Logo</translation>
    </message>
    <message>
        <source>Its goods go on a ticket</source>
        <translation>Ihre Waren kommen auf einen Küchenbon</translation>
    </message>
    <message>
        <source>Deposits and levies</source>
        <translation>Pfand und Abgaben</translation>
    </message>
    <message>
        <source>Pays only for</source>
        <translation>Gilt nur für</translation>
    </message>
    <message>
        <source>One must be chosen</source>
        <translation>Eine muss gewählt werden</translation>
    </message>
    <message>
        <source>How many can be chosen</source>
        <translation>Wie viele gewählt werden können</translation>
    </message>
    <message>
        <source>Choices</source>
        <translation>Optionen</translation>
    </message>
    <message>
        <source>Takes off</source>
        <translation>Zieht ab</translation>
    </message>
    <message>
        <source>For refunds</source>
        <translation>Für Erstattungen</translation>
    </message>
    <message>
        <source>For voids</source>
        <translation>Für Stornos</translation>
    </message>
    <message>
        <source>Tender changed</source>
        <translation>Zahlungsart geändert</translation>
    </message>
    <message>
        <source>Reason: %1</source>
        <translation>Grund: %1</translation>
    </message>
    <message>
        <source>Payout</source>
        <translation>Auszahlung</translation>
    </message>
    <message>
        <source>A payout cannot be part of a return. Make it by itself.</source>
        <translation>Eine Auszahlung kann nicht Teil einer Rückgabe sein. Buchen Sie sie einzeln.</translation>
    </message>
    <message>
        <source>The payouts are more than the goods. Make them by themselves.</source>
        <translation>Die Auszahlungen übersteigen die Waren. Buchen Sie sie einzeln.</translation>
    </message>
    <message>
        <source>%1 pays only for some goods, and none of those is left to pay.</source>
        <translation>%1 gilt nur für bestimmte Waren, und davon ist nichts zu bezahlen.</translation>
    </message>
    <message>
        <source>%1 pays only for some goods, which come to %2.</source>
        <translation>%1 gilt nur für bestimmte Waren, und die ergeben %2.</translation>
    </message>
    <message>
        <source>%1, in packs of %2</source>
        <translation>%1, in Gebinden zu %2</translation>
    </message>
    <message>
        <source>Changed to %1</source>
        <translation>Geändert in %1</translation>
    </message>
    <message>
        <source>Tip</source>
        <translation>Trinkgeld</translation>
    </message>
    <message>
        <source>Cashback</source>
        <translation>Bargeld</translation>
    </message>
    <message>
        <source>Today</source>
        <translation>Heute</translation>
    </message>
    <message>
        <source>Yesterday</source>
        <translation>Gestern</translation>
    </message>
    <message>
        <source>Gift receipt</source>
        <translation>Geschenkbon</translation>
    </message>
    <message>
        <source>That payment cannot be changed: it is part of an exchange or a payout, or it has a tip or cashback.</source>
        <translation>Diese Zahlung lässt sich nicht ändern: Sie gehört zu einem Umtausch oder einer Auszahlung oder enthält Trinkgeld oder Bargeld.</translation>
    </message>
    <message>
        <source>That is how it was paid already. Choose another tender.</source>
        <translation>So wurde bereits bezahlt. Wählen Sie eine andere Zahlungsart.</translation>
    </message>
    <message>
        <source>%1 pays only for some goods. Refund the sale, and ring it again.</source>
        <translation>%1 gilt nur für bestimmte Waren. Erstatten Sie den Verkauf und buchen Sie ihn neu.</translation>
    </message>
    <message>
        <source>This till does not hold that payment.</source>
        <translation>Diese Kasse hat diese Zahlung nicht.</translation>
    </message>
    <message>
        <source>A tender cannot be changed once money has gone back to it.</source>
        <translation>Eine Zahlungsart lässt sich nicht mehr ändern, wenn schon Geld auf sie erstattet wurde.</translation>
    </message>
    <message>
        <source>Only a manager can change a sale&apos;s tender.</source>
        <translation>Nur ein Manager kann die Zahlungsart eines Verkaufs ändern.</translation>
    </message>
    <message>
        <source>A logo must be a JPEG or a PNG.</source>
        <translation>Ein Logo muss ein JPEG oder PNG sein.</translation>
    </message>
    <message>
        <source>By category</source>
        <translation>Nach Kategorie</translation>
    </message>
    <message>
        <source>Also charged to cards</source>
        <translation>Zusätzlich per Karte</translation>
    </message>
    <message>
        <source>Cards in all</source>
        <translation>Karten insgesamt</translation>
    </message>
    <message>
        <source>Cashback given</source>
        <translation>Auf Karten ausgezahlt</translation>
    </message>
    <message>
        <source>From tenders changed after the close</source>
        <translation>Aus Zahlungsarten, die nach dem Abschluss geändert wurden</translation>
    </message>
    <message>
        <source>--pieces takes a note or a coin and how many there are, such as 20=3.</source>
        <translation>--pieces nimmt einen Schein oder eine Münze und die Anzahl, etwa 20=3.</translation>
    </message>
    <message>
        <source>Turnover</source>
        <translation>Umsatz</translation>
    </message>
    <message>
        <source>This till knows no note or coin of %1. Correct it, or give the total alone.</source>
        <translation>Diese Kasse kennt keinen Schein und keine Münze zu %1. Korrigieren Sie das oder geben Sie nur die Summe an.</translation>
    </message>
    <message>
        <source>%1 has that barcode. A pack needs one of its own.</source>
        <translation>Diesen Barcode hat %1. Ein Gebinde braucht einen eigenen.</translation>
    </message>
    <message>
        <source>%1 would have paid more than its goods come to. Press Pay, and give that payment back first.</source>
        <translation>%1 hätte dann mehr bezahlt, als die dafür zugelassenen Waren kosten. Drücken Sie Bezahlen, und geben Sie diese Zahlung zuerst zurück.</translation>
    </message>
    <message>
        <source>In all</source>
        <translation>Insgesamt</translation>
    </message>
    <message>
        <source>&quot;%1&quot; must be an array of strings.</source>
        <translation>„%1“ muss ein Array von Zeichenketten sein.</translation>
    </message>
    <message>
        <source>Say which price, with the options that it was set with.</source>
        <translation>Nennen Sie den Preis mit den Optionen, mit denen er festgelegt wurde.</translation>
    </message>
    <message>
        <source>%1 has no such price.</source>
        <translation>%1 hat keinen solchen Preis.</translation>
    </message>
    <message>
        <source>Set a product&apos;s price: everywhere and from now on, or as the options narrow it.</source>
        <translation>Den Preis eines Artikels festlegen: überall und ab sofort, oder wie die Optionen ihn eingrenzen.</translation>
    </message>
    <message>
        <source>Take away the price that was set with these options.</source>
        <translation>Den Preis entfernen, der mit diesen Optionen festgelegt wurde.</translation>
    </message>
    <message>
        <source>List a product&apos;s prices beside its own.</source>
        <translation>Die weiteren Preise eines Artikels auflisten.</translation>
    </message>
    <message>
        <source>List who has changed a product&apos;s prices, newest first.</source>
        <translation>Auflisten, wer die Preise eines Artikels geändert hat, das Neueste zuerst.</translation>
    </message>
    <message>
        <source>Undo a change of many prices: the last, unless one is named.</source>
        <translation>Eine Änderung vieler Preise zurücknehmen: die letzte, wenn keine genannt ist.</translation>
    </message>
    <message>
        <source>Only in this store.</source>
        <translation>Nur in dieser Filiale.</translation>
    </message>
    <message>
        <source>Only for the customers of this group.</source>
        <translation>Nur für die Kunden dieser Gruppe.</translation>
    </message>
    <message>
        <source>Only for so many or more.</source>
        <translation>Nur ab dieser Menge.</translation>
    </message>
    <message>
        <source>From this day, such as 2026-03-14.</source>
        <translation>Ab diesem Tag, etwa 2026-03-14.</translation>
    </message>
    <message>
        <source>Up to and including this day.</source>
        <translation>Bis einschließlich zu diesem Tag.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a day. Write it as %2.</source>
        <translation>„%1“ ist kein Datum. Schreiben Sie es wie %2.</translation>
    </message>
    <message>
        <source>This till leaves it out.</source>
        <translation>Diese Kasse lässt sie aus.</translation>
    </message>
    <message>
        <source>change offers</source>
        <translation>Aktionen ändern</translation>
    </message>
    <message>
        <source>error: line %1 was not added. %2</source>
        <translation>Fehler: Zeile %1 wurde nicht angelegt. %2</translation>
    </message>
    <message>
        <source>Several have that name. Give the id of one.</source>
        <translation>Mehrere heißen so. Nennen Sie die ID von einer.</translation>
    </message>
    <message>
        <source>Add a promotion for each line of JSON, from a file or standard input.</source>
        <translation>Für jede JSON-Zeile aus einer Datei oder der Standardeingabe eine Aktion anlegen.</translation>
    </message>
    <message>
        <source>List the promotions.</source>
        <translation>Die Aktionen auflisten.</translation>
    </message>
    <message>
        <source>Stop a promotion for now, by its name or id.</source>
        <translation>Eine Aktion vorerst anhalten, nach Name oder ID.</translation>
    </message>
    <message>
        <source>Let a paused promotion run again.</source>
        <translation>Eine pausierte Aktion wieder laufen lassen.</translation>
    </message>
    <message>
        <source>Delete a promotion. Past sales keep what it took off.</source>
        <translation>Eine Aktion löschen. Frühere Verkäufe behalten ihren Nachlass.</translation>
    </message>
    <message>
        <source>Each of these stores has the prices of its own column: %1.</source>
        <translation>Jede dieser Filialen hat die Preise ihrer eigenen Spalte: %1.</translation>
    </message>
    <message>
        <source>%1: use a whole number from 1 to %2.</source>
        <translation>%1: Verwenden Sie eine ganze Zahl von 1 bis %2.</translation>
    </message>
    <message>
        <source>An offer&apos;s groups, goods, days and stores are each a list.</source>
        <translation>Gruppen, Waren, Tage und Filialen einer Aktion sind jeweils eine Liste.</translation>
    </message>
    <message>
        <source>It is of a kind that this release does not know: %1.</source>
        <translation>Diese Version kennt ihre Art nicht: %1.</translation>
    </message>
    <message>
        <source>How many</source>
        <translation>Anzahl</translation>
    </message>
    <message>
        <source>Choose the goods that the offer is for.</source>
        <translation>Wählen Sie die Waren, für die die Aktion gilt.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a day of the week. Use one of %2.</source>
        <translation>„%1“ ist kein Wochentag. Verwenden Sie einen von %2.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a span of hours. Write it as 17:00-19:00.</source>
        <translation>„%1“ ist keine Zeitspanne. Schreiben Sie sie wie 17:00-19:00.</translation>
    </message>
    <message>
        <source>Give either what the goods cost together, or what comes off: more than nothing.</source>
        <translation>Geben Sie entweder an, was die Waren zusammen kosten, oder was abgezogen wird: mehr als nichts.</translation>
    </message>
    <message>
        <source>A deal has at most %1 groups, and %2 items in all.</source>
        <translation>Eine Aktion hat höchstens %1 Gruppen und insgesamt %2 Stück.</translation>
    </message>
    <message>
        <source>Only an offer on the whole basket can start from a total.</source>
        <translation>Nur eine Aktion auf den ganzen Warenkorb kann ab einer Summe gelten.</translation>
    </message>
    <message>
        <source>A price is for all of a deal&apos;s items, and not for the cheapest alone.</source>
        <translation>Ein Preis gilt für alle Stücke einer Aktion, nicht nur für die günstigsten.</translation>
    </message>
    <message>
        <source>The deal has only %1 items, so no more can be reduced.</source>
        <translation>Die Aktion umfasst nur %1 Stück; mehr können nicht reduziert werden.</translation>
    </message>
    <message>
        <source>How many of the cheapest</source>
        <translation>Wie viele der günstigsten</translation>
    </message>
    <message>
        <source>Times in one sale</source>
        <translation>Wie oft je Verkauf</translation>
    </message>
    <message>
        <source>An offer needs a name, which receipts show.</source>
        <translation>Eine Aktion braucht einen Namen, der auf dem Bon steht.</translation>
    </message>
    <message>
        <source>offers, special prices, a store&apos;s own prices</source>
        <translation>Aktionen, Sonderpreise, eigene Preise einer Filiale</translation>
    </message>
    <message>
        <source>A group names its products and categories by their ids.</source>
        <translation>Eine Gruppe nennt ihre Artikel und Kategorien mit deren IDs.</translation>
    </message>
    <message>
        <source>There is no such change of prices to undo.</source>
        <translation>Es gibt keine solche Preisänderung zum Zurücknehmen.</translation>
    </message>
    <message>
        <source>%1 from %2</source>
        <translation>%1 ab %2</translation>
    </message>
    <message>
        <source>The last day has passed.</source>
        <translation>Der letzte Tag ist vorbei.</translation>
    </message>
    <message>
        <source>You can set the prices of your own stores only.</source>
        <translation>Sie können nur die Preise Ihrer eigenen Filialen festlegen.</translation>
    </message>
    <message>
        <source>Customer group</source>
        <translation>Kundengruppe</translation>
    </message>
    <message>
        <source>Goods</source>
        <translation>Waren</translation>
    </message>
    <message>
        <source>From a total of</source>
        <translation>Ab einer Summe von</translation>
    </message>
    <message>
        <source>First day</source>
        <translation>Erster Tag</translation>
    </message>
    <message>
        <source>Last day</source>
        <translation>Letzter Tag</translation>
    </message>
    <message>
        <source>Days of the week</source>
        <translation>Wochentage</translation>
    </message>
    <message>
        <source>Hours</source>
        <translation>Uhrzeit</translation>
    </message>
    <message>
        <source>Stores</source>
        <translation>Filialen</translation>
    </message>
    <message>
        <source>Paused</source>
        <translation>Pausiert</translation>
    </message>
    <message>
        <source>Only a manager can change a customer&apos;s group, since it sets prices.</source>
        <translation>Nur ein Manager kann die Gruppe eines Kunden ändern, da sie Preise bestimmt.</translation>
    </message>
    <message>
        <source>It sells below cost: %1 would bring in %2 before tax, and cost %3.</source>
        <translation>Sie verkauft unter Einkaufspreis: %1 brächte %2 vor Steuern und kostet %3.</translation>
    </message>
    <message>
        <source>It overlaps with: %1. The customer gets whichever is cheaper, and never both.</source>
        <translation>Sie überschneidet sich mit: %1. Der Kunde erhält die günstigere, nie beide.</translation>
    </message>
    <message>
        <source>(deleted)</source>
        <translation>(gelöscht)</translation>
    </message>
    <message>
        <source>%1 and %2 more</source>
        <translation>%1 und %2 weitere</translation>
    </message>
    <message>
        <source>%1 off a basket of %2 or more</source>
        <translation>%1 Nachlass auf einen Warenkorb ab %2</translation>
    </message>
    <message>
        <source>%1 off</source>
        <translation>%1 Rabatt</translation>
    </message>
    <message>
        <source>%1 together</source>
        <translation>zusammen %1</translation>
    </message>
    <message>
        <source>the cheapest is free</source>
        <translation>das günstigste ist gratis</translation>
    </message>
    <message>
        <source>%1 off the cheapest</source>
        <translation>%1 Nachlass auf das günstigste</translation>
    </message>
    <message>
        <source>%1 off the %2 cheapest</source>
        <translation>%1 Nachlass auf die %2 günstigsten</translation>
    </message>
    <message>
        <source>Until %1</source>
        <translation>Bis %1</translation>
    </message>
    <message>
        <source>Code %1</source>
        <translation>Code %1</translation>
    </message>
    <message>
        <source>For %1</source>
        <translation>Für %1</translation>
    </message>
    <message>
        <source>At most %1 in a sale</source>
        <translation>Höchstens %1 je Verkauf</translation>
    </message>
    <message>
        <source>Ended</source>
        <translation>Beendet</translation>
    </message>
    <message>
        <source>Not yet</source>
        <translation>Noch nicht</translation>
    </message>
    <message>
        <source>All stores</source>
        <translation>Alle Filialen</translation>
    </message>
    <message>
        <source>%1 or more</source>
        <translation>ab %1</translation>
    </message>
    <message>
        <source>%1 has that code. A coupon needs one of its own.</source>
        <translation>Diesen Code hat %1. Ein Gutschein braucht einen eigenen.</translation>
    </message>
    <message>
        <source>That is more than %L1 labels. Choose a category, or search, first.</source>
        <translation>Das sind mehr als %L1 Etiketten. Wählen Sie zuerst eine Kategorie oder suchen Sie.</translation>
    </message>
    <message>
        <source>Was %1</source>
        <translation>Vorher %1</translation>
    </message>
    <message>
        <source>None of those prices has changed since that day.</source>
        <translation>Keiner dieser Preise hat sich seit diesem Tag geändert.</translation>
    </message>
    <message>
        <source>Offer</source>
        <translation>Aktion</translation>
    </message>
    <message>
        <source>Uses</source>
        <translation>Anzahl</translation>
    </message>
    <message>
        <source>Saving</source>
        <translation>Ersparnis</translation>
    </message>
    <message>
        <source>No offer has the code %1.</source>
        <translation>Keine Aktion hat den Code %1.</translation>
    </message>
    <message>
        <source>That coupon does not count for this sale: %1.</source>
        <translation>Dieser Gutschein gilt nicht für diesen Verkauf: %1.</translation>
    </message>
    <message>
        <source>Special price</source>
        <translation>Sonderpreis</translation>
    </message>
    <message>
        <source>Price for %1</source>
        <translation>Preis für %1</translation>
    </message>
    <message>
        <source>Offers</source>
        <translation>Aktionen</translation>
    </message>
    <message>
        <source>Special prices</source>
        <translation>Sonderpreise</translation>
    </message>
    <message>
        <source>Otherwise %1</source>
        <translation>Sonst %1</translation>
    </message>
    <message>
        <source>The whole category</source>
        <translation>Die ganze Kategorie</translation>
    </message>
    <message>
        <source>3 for 2</source>
        <translation>3 für 2</translation>
    </message>
    <message>
        <source>Of any three, the cheapest is free</source>
        <translation>Von je dreien ist das günstigste gratis</translation>
    </message>
    <message>
        <source>Multibuy</source>
        <translation>Mengenpreis</translation>
    </message>
    <message>
        <source>So many for one price, alike or mixed</source>
        <translation>Mehrere zu einem Preis, gleich oder gemischt</translation>
    </message>
    <message>
        <source>Second one half price</source>
        <translation>Zweites zum halben Preis</translation>
    </message>
    <message>
        <source>Buy some, and get some for less or free</source>
        <translation>Einige kaufen, weitere günstiger oder gratis erhalten</translation>
    </message>
    <message>
        <source>Meal deal</source>
        <translation>Menü</translation>
    </message>
    <message>
        <source>One from each group, for one price</source>
        <translation>Eines aus jeder Gruppe, zu einem Preis</translation>
    </message>
    <message>
        <source>Reduced</source>
        <translation>Reduziert</translation>
    </message>
    <message>
        <source>A percentage off a category or some products</source>
        <translation>Prozente auf eine Kategorie oder einige Artikel</translation>
    </message>
    <message>
        <source>Spend and save</source>
        <translation>Kaufen und sparen</translation>
    </message>
    <message>
        <source>Money off a basket that reaches a total</source>
        <translation>Nachlass auf einen Warenkorb ab einer Summe</translation>
    </message>
    <message>
        <source>Coupon</source>
        <translation>Gutscheincode</translation>
    </message>
    <message>
        <source>Money off for a code that is typed or scanned</source>
        <translation>Nachlass für einen getippten oder gescannten Code</translation>
    </message>
    <message>
        <source>Left out</source>
        <translation>Ausgelassen</translation>
    </message>
    <message>
        <source>Starts %1</source>
        <translation>Ab %1</translation>
    </message>
    <message>
        <source>Savings by offer</source>
        <translation>Ersparnis nach Aktion</translation>
    </message>
    <message>
        <source>KIND is gift_card, account or points. WHO is a card&apos;s code or id, or a customer&apos;s id.</source>
        <translation>KIND ist gift_card, account oder points. WHO ist Code oder ID einer Karte oder die ID eines Kunden.</translation>
    </message>
    <message>
        <source>The new gift card&apos;s code is %1.</source>
        <translation>Der Code der neuen Geschenkkarte ist %1.</translation>
    </message>
    <message>
        <source>That is as far as this till knows: the server could not be asked.</source>
        <translation>Das ist der Stand dieser Kasse: Der Server konnte nicht gefragt werden.</translation>
    </message>
    <message>
        <source>change a balance</source>
        <translation>ein Guthaben ändern</translation>
    </message>
    <message>
        <source>The customer owes %1. To keep more than that as store credit, add --as-credit.</source>
        <translation>Der Kunde schuldet %1. Um mehr als Guthaben zu behalten, geben Sie --as-credit an.</translation>
    </message>
    <message>
        <source>This till knows no such gift card. If it is new, sync first.</source>
        <translation>Diese Kasse kennt diese Geschenkkarte nicht. Ist sie neu, synchronisieren Sie zuerst.</translation>
    </message>
    <message>
        <source>Hold released</source>
        <translation>Reservierung freigegeben</translation>
    </message>
    <message>
        <source>Say what a gift card has, by the server if that answers.</source>
        <translation>Zeigt das Guthaben einer Geschenkkarte, laut Server, wenn er antwortet.</translation>
    </message>
    <message>
        <source>List the gift cards, by their ids and the ends of their codes.</source>
        <translation>Listet die Geschenkkarten mit ID und dem Ende ihres Codes auf.</translation>
    </message>
    <message>
        <source>Stop a gift card from being spent. Its id will do for CODE.</source>
        <translation>Sperrt eine Geschenkkarte. Als CODE genügt auch ihre ID.</translation>
    </message>
    <message>
        <source>Let a blocked gift card be spent again.</source>
        <translation>Gibt eine gesperrte Geschenkkarte wieder frei.</translation>
    </message>
    <message>
        <source>Block a gift card, and move its balance to the card TO, or to a &quot;new&quot; one.</source>
        <translation>Sperrt eine Geschenkkarte und überträgt ihr Guthaben auf die Karte TO oder mit &quot;new&quot; auf eine neue.</translation>
    </message>
    <message>
        <source>Take a payment against what a customer owes.</source>
        <translation>Nimmt eine Zahlung auf den offenen Betrag eines Kunden an.</translation>
    </message>
    <message>
        <source>How it is paid (default: cash).</source>
        <translation>Die Zahlungsart (Standard: bar).</translation>
    </message>
    <message>
        <source>Keep what is more than they owe as store credit.</source>
        <translation>Behält den Betrag über der Schuld als Guthaben.</translation>
    </message>
    <message>
        <source>List what has changed a balance.</source>
        <translation>Listet die Bewegungen eines Guthabens auf.</translation>
    </message>
    <message>
        <source>Add to a balance, in its holder&apos;s favour.</source>
        <translation>Erhöht ein Guthaben zugunsten des Inhabers.</translation>
    </message>
    <message>
        <source>Take it off instead.</source>
        <translation>Zieht den Betrag stattdessen ab.</translation>
    </message>
    <message>
        <source>Write off a debt, or what is left on a card.</source>
        <translation>Bucht eine Schuld oder den Rest einer Karte aus.</translation>
    </message>
    <message>
        <source>List what the server holds for payments under way.</source>
        <translation>Listet auf, was der Server für laufende Zahlungen reserviert hat.</translation>
    </message>
    <message>
        <source>Release a hold whose payment will not be made.</source>
        <translation>Gibt eine Reservierung frei, deren Zahlung ausbleibt.</translation>
    </message>
    <message>
        <source>A &quot;gift_card&quot; is one card&apos;s code, or &quot;new&quot;, and needs a &quot;price&quot;.</source>
        <translation>&quot;gift_card&quot; ist der Code einer Karte oder &quot;new&quot; und braucht einen &quot;price&quot;.</translation>
    </message>
    <message>
        <source>A payment by gift card needs the card&apos;s &quot;code&quot;.</source>
        <translation>Eine Zahlung mit Geschenkkarte braucht den &quot;code&quot; der Karte.</translation>
    </message>
    <message>
        <source>Give a gift card&apos;s code, or &quot;new&quot;.</source>
        <translation>Geben Sie den Code einer Geschenkkarte an oder &quot;new&quot;.</translation>
    </message>
    <message>
        <source>They stay two customers.</source>
        <translation>Sie bleiben zwei Kunden.</translation>
    </message>
    <message>
        <source>List the pairs of customers that may be one person.</source>
        <translation>Listet Kundenpaare auf, die dieselbe Person sein könnten.</translation>
    </message>
    <message>
        <source>Make two customers one, with their balances and history. It cannot be undone.</source>
        <translation>Führt zwei Kunden mit Salden und Verlauf zusammen. Das lässt sich nicht rückgängig machen.</translation>
    </message>
    <message>
        <source>Say that two customers are different people.</source>
        <translation>Hält fest, dass zwei Kunden verschiedene Personen sind.</translation>
    </message>
    <message>
        <source>%1 could not be checked, since the server does not answer.</source>
        <translation>%1: keine Prüfung möglich, da der Server nicht antwortet.</translation>
    </message>
    <message>
        <source>Give --to-card or --to-customer, not both.</source>
        <translation>Geben Sie --to-card oder --to-customer an, nicht beides.</translation>
    </message>
    <message>
        <source>As store credit on this gift card, or on a &quot;new&quot; one.</source>
        <translation>Als Guthaben auf diese Geschenkkarte oder mit &quot;new&quot; auf eine neue.</translation>
    </message>
    <message>
        <source>As store credit on this customer&apos;s account.</source>
        <translation>Als Guthaben auf das Konto dieses Kunden.</translation>
    </message>
    <message>
        <source>Import gift cards, with their balances, from a CSV, XLSX, XLS or ODS file.</source>
        <translation>Importiert Geschenkkarten mit ihrem Guthaben aus einer CSV-, XLSX-, XLS- oder ODS-Datei.</translation>
    </message>
    <message>
        <source>Report on sales, on the stock&apos;s value, or on balances.
BY is one of %1.</source>
        <translation>Berichtet über Verkäufe, den Lagerwert oder Guthaben.
BY ist eines von %1.</translation>
    </message>
    <message>
        <source>%1 has that member&apos;s card already.</source>
        <translation>%1 hat diese Kundenkarte bereits.</translation>
    </message>
    <message>
        <source>Member&apos;s card</source>
        <translation>Kundenkarte</translation>
    </message>
    <message>
        <source>Credit limit</source>
        <translation>Kreditlimit</translation>
    </message>
    <message>
        <source>Owed</source>
        <translation>Offen</translation>
    </message>
    <message>
        <source>Store credit</source>
        <translation>Guthaben</translation>
    </message>
    <message>
        <source>Points</source>
        <translation>Punkte</translation>
    </message>
    <message>
        <source>The card&apos;s code</source>
        <translation>Code der Karte</translation>
    </message>
    <message>
        <source>Balance</source>
        <translation>Saldo</translation>
    </message>
    <message>
        <source>Good until</source>
        <translation>Gültig bis</translation>
    </message>
    <message>
        <source>The file needs a column for each card&apos;s code, and one for its balance. Say which they are.</source>
        <translation>Die Datei braucht eine Spalte für den Code jeder Karte und eine für ihr Guthaben. Geben Sie an, welche es sind.</translation>
    </message>
    <message>
        <source>%1: %2 is below nothing, too large, or has too many decimals.</source>
        <translation>%1: %2 ist negativ, zu groß oder hat zu viele Nachkommastellen.</translation>
    </message>
    <message>
        <source>An earlier import gave another opening balance (%1), which stands. Adjust it under Balances.</source>
        <translation>Ein früherer Import gab einen anderen Anfangssaldo an (%1), der bestehen bleibt. Korrigieren Sie ihn unter „Guthaben“.</translation>
    </message>
    <message>
        <source>code</source>
        <translation>Code</translation>
    </message>
    <message>
        <source>A spreadsheet has stored the code as a number, which loses digits. Format that column as text and type it again.</source>
        <translation>Eine Tabellenkalkulation hat den Code als Zahl gespeichert, wobei Ziffern verloren gehen. Formatieren Sie die Spalte als Text und geben Sie ihn neu ein.</translation>
    </message>
    <message>
        <source>The file has only a part of the code. Ask the old system&apos;s maker for the whole codes.</source>
        <translation>Die Datei enthält nur einen Teil des Codes. Bitten Sie den Anbieter des alten Systems um die ganzen Codes.</translation>
    </message>
    <message>
        <source>The balance is empty.</source>
        <translation>Das Guthaben fehlt.</translation>
    </message>
    <message>
        <source>Row %1 has the same code.</source>
        <translation>Zeile %1 hat denselben Code.</translation>
    </message>
    <message>
        <source>A gift card&apos;s code has %1 to %2 letters or digits.</source>
        <translation>Der Code einer Geschenkkarte hat %1 bis %2 Buchstaben oder Ziffern.</translation>
    </message>
    <message>
        <source>A payment from a balance must name it, and be checked first.</source>
        <translation>Eine Zahlung aus einem Guthaben muss es nennen und zuerst geprüft werden.</translation>
    </message>
    <message>
        <source>A gift card that comes back must be checked first.</source>
        <translation>Eine zurückgegebene Geschenkkarte muss zuerst geprüft werden.</translation>
    </message>
    <message>
        <source>This sale uses its customer&apos;s account or points. Take that out of it first.</source>
        <translation>Dieser Verkauf nutzt das Konto oder die Punkte seines Kunden. Nehmen Sie das zuerst heraus.</translation>
    </message>
    <message>
        <source>A gift card or a payment on account only comes back with its receipt.</source>
        <translation>Eine Geschenkkarte oder eine Einzahlung wird nur mit ihrem Bon zurückgenommen.</translation>
    </message>
    <message>
        <source>To change %1, void it and add it again.</source>
        <translation>Um %1 zu ändern, stornieren Sie die Position und fügen Sie sie neu hinzu.</translation>
    </message>
    <message>
        <source>A gift card cannot pay for a basket that tops it up.</source>
        <translation>Eine Geschenkkarte kann keinen Warenkorb bezahlen, der sie auflädt.</translation>
    </message>
    <message>
        <source>An account cannot pay for a basket that pays into it.</source>
        <translation>Ein Konto kann keinen Warenkorb bezahlen, der darauf einzahlt.</translation>
    </message>
    <message>
        <source>gift cards, accounts, points</source>
        <translation>Geschenkkarten, Kundenkonten, Punkte</translation>
    </message>
    <message>
        <source>&quot;amount&quot; must be a number above 0, in quotes, with at most %1 decimals.</source>
        <translation>&quot;amount&quot; muss eine Zahl über 0 in Anführungszeichen mit höchstens %1 Nachkommastellen sein.</translation>
    </message>
    <message>
        <source>&quot;kind&quot; must be gift_card, account or points.</source>
        <translation>&quot;kind&quot; muss gift_card, account oder points sein.</translation>
    </message>
    <message>
        <source>No till has set this shop up yet.</source>
        <translation>Noch keine Kasse hat dieses Geschäft eingerichtet.</translation>
    </message>
    <message>
        <source>That hold has been spent or released. Use a new id.</source>
        <translation>Diese Reservierung ist eingelöst oder freigegeben. Verwenden Sie eine neue ID.</translation>
    </message>
    <message>
        <source>The hold is for %1 only.</source>
        <translation>Die Reservierung gilt nur für %1.</translation>
    </message>
    <message>
        <source>That hold has been spent, or is not this key&apos;s.</source>
        <translation>Diese Reservierung ist eingelöst oder gehört nicht diesem Schlüssel.</translation>
    </message>
    <message>
        <source>Another refund has that id.</source>
        <translation>Eine andere Erstattung hat diese ID.</translation>
    </message>
    <message>
        <source>Only %1 can still be refunded.</source>
        <translation>Es kann nur noch die Menge %1 erstattet werden.</translation>
    </message>
    <message>
        <source>No gift card has that code.</source>
        <translation>Keine Geschenkkarte hat diesen Code.</translation>
    </message>
    <message>
        <source>That gift card is blocked.</source>
        <translation>Diese Geschenkkarte ist gesperrt.</translation>
    </message>
    <message>
        <source>That gift card has expired.</source>
        <translation>Diese Geschenkkarte ist abgelaufen.</translation>
    </message>
    <message>
        <source>Only %1 is available.</source>
        <translation>Nur %1 ist verfügbar.</translation>
    </message>
    <message>
        <source>Give a gift card&apos;s &quot;code&quot;; or a &quot;customer_id&quot;, and the &quot;kind&quot; account or points.</source>
        <translation>Geben Sie den &quot;code&quot; einer Geschenkkarte an, oder eine &quot;customer_id&quot; und als &quot;kind&quot; account oder points.</translation>
    </message>
    <message>
        <source>This key has no hold with that id.</source>
        <translation>Dieser Schlüssel hat keine Reservierung mit dieser ID.</translation>
    </message>
    <message>
        <source>&quot;unsent&quot; has a bad id or amount, or more than 1,000 items.</source>
        <translation>&quot;unsent&quot; hat eine ungültige ID, einen ungültigen Betrag oder mehr als 1.000 Einträge.</translation>
    </message>
    <message>
        <source>Another hold has that id.</source>
        <translation>Eine andere Reservierung hat diese ID.</translation>
    </message>
    <message>
        <source>At most %1 can be taken off.</source>
        <translation>Höchstens %1 kann abgezogen werden.</translation>
    </message>
    <message>
        <source>That is the same card. Give another, or none for a new one.</source>
        <translation>Das ist dieselbe Karte. Geben Sie eine andere an, oder erzeugen Sie eine neue.</translation>
    </message>
    <message>
        <source>There is nothing to write off.</source>
        <translation>Es gibt nichts auszubuchen.</translation>
    </message>
    <message>
        <source>This till knows of no such hold. It may have been spent or released.</source>
        <translation>Diese Kasse kennt diese Reservierung nicht. Vielleicht ist sie eingelöst oder freigegeben.</translation>
    </message>
    <message>
        <source>Type a whole number of points, such as 100.</source>
        <translation>Geben Sie eine ganze Zahl von Punkten ein, etwa 100.</translation>
    </message>
    <message>
        <source>Blocked</source>
        <translation>Gesperrt</translation>
    </message>
    <message>
        <source>offline</source>
        <translation>offline</translation>
    </message>
    <message>
        <source>Gift cards</source>
        <translation>Geschenkkarten</translation>
    </message>
    <message>
        <source>Expired gift cards</source>
        <translation>Abgelaufene Geschenkkarten</translation>
    </message>
    <message>
        <source>Owed on accounts</source>
        <translation>Offen auf Kundenkonten</translation>
    </message>
    <message>
        <source>Overspent gift cards</source>
        <translation>Überzogene Geschenkkarten</translation>
    </message>
    <message>
        <source>What the shop owes and is owed</source>
        <translation>Verbindlichkeiten und Forderungen</translation>
    </message>
    <message>
        <source>Cards or customers</source>
        <translation>Karten oder Kunden</translation>
    </message>
    <message>
        <source>The shop owes</source>
        <translation>Verbindlichkeit</translation>
    </message>
    <message>
        <source>The shop is owed</source>
        <translation>Forderung</translation>
    </message>
    <message>
        <source>%1, at today&apos;s %2 each.</source>
        <translation>%1, zum heutigen Wert von je %2.</translation>
    </message>
    <message>
        <source>Who owes what</source>
        <translation>Offene Posten</translation>
    </message>
    <message>
        <source>Customer</source>
        <translation>Kunde</translation>
    </message>
    <message>
        <source>Since</source>
        <translation>Seit</translation>
    </message>
    <message>
        <source>0–30 days</source>
        <translation>0–30 Tage</translation>
    </message>
    <message>
        <source>31–60 days</source>
        <translation>31–60 Tage</translation>
    </message>
    <message>
        <source>Older</source>
        <translation>Älter</translation>
    </message>
    <message>
        <source>Gift card</source>
        <translation>Geschenkkarte</translation>
    </message>
    <message>
        <source>Last used</source>
        <translation>Zuletzt benutzt</translation>
    </message>
    <message>
        <source>All stores at the end of %1, as far as their tills have synced.</source>
        <translation>Alle Filialen am Ende des %1, soweit ihre Kassen synchronisiert haben.</translation>
    </message>
    <message>
        <source>At the end of %1.</source>
        <translation>Am Ende des %1.</translation>
    </message>
    <message>
        <source>Statement of account</source>
        <translation>Kontoauszug</translation>
    </message>
    <message>
        <source>What</source>
        <translation>Vorgang</translation>
    </message>
    <message>
        <source>Receipt</source>
        <translation>Bon</translation>
    </message>
    <message>
        <source>Brought forward</source>
        <translation>Übertrag</translation>
    </message>
    <message>
        <source>In credit</source>
        <translation>Guthaben</translation>
    </message>
    <message>
        <source>To pay</source>
        <translation>Zu zahlen</translation>
    </message>
    <message>
        <source>Account</source>
        <translation>Kundenkonto</translation>
    </message>
    <message>
        <source>1 point</source>
        <translation>1 Punkt</translation>
    </message>
    <message>
        <source>%1 points</source>
        <translation>%1 Punkte</translation>
    </message>
    <message>
        <source>%1 store credit</source>
        <translation>%1 Guthaben</translation>
    </message>
    <message>
        <source>Owes %1</source>
        <translation>Schuldet %1</translation>
    </message>
    <message>
        <source>Owes nothing</source>
        <translation>Schuldet nichts</translation>
    </message>
    <message>
        <source>It is blocked.</source>
        <translation>Sie ist gesperrt.</translation>
    </message>
    <message>
        <source>It expired after %1.</source>
        <translation>Sie war bis %1 gültig.</translation>
    </message>
    <message>
        <source>It is good until %1.</source>
        <translation>Sie ist bis %1 gültig.</translation>
    </message>
    <message>
        <source>The credit limit is %1.</source>
        <translation>Das Kreditlimit beträgt %1.</translation>
    </message>
    <message>
        <source>Held for a payment under way: %1. If there is none, a manager can release it.</source>
        <translation>Für eine laufende Zahlung reserviert: %1. Läuft keine, kann ein Manager den Betrag freigeben.</translation>
    </message>
    <message>
        <source>%1 is blocked. Ask a manager.</source>
        <translation>%1 ist gesperrt. Fragen Sie einen Manager.</translation>
    </message>
    <message>
        <source>%1 expired after %2.</source>
        <translation>%1 war nur bis %2 gültig.</translation>
    </message>
    <message>
        <source>%1 has been spent, so it cannot come back. It has %2 left.</source>
        <translation>%1 wurde schon eingelöst und kann nicht zurückgenommen werden. Übrig ist %2.</translation>
    </message>
    <message>
        <source>%1 has nothing left.</source>
        <translation>%1 hat kein Guthaben mehr.</translation>
    </message>
    <message>
        <source>%1 has only %2.</source>
        <translation>%1 hat nur %2.</translation>
    </message>
    <message>
        <source>The customer has only %1.</source>
        <translation>Der Kunde hat nur %1.</translation>
    </message>
    <message>
        <source>That would pass the customer&apos;s credit limit. Only %1 more can go on account.</source>
        <translation>Das überschreitet das Kreditlimit des Kunden. Nur noch %1 kann angeschrieben werden.</translation>
    </message>
    <message>
        <source>The customer has %1 store credit, and no credit limit. A manager can set one.</source>
        <translation>Der Kunde hat %1 Guthaben und kein Kreditlimit. Ein Manager kann eines festlegen.</translation>
    </message>
    <message>
        <source>Sold or topped up</source>
        <translation>Verkauft oder aufgeladen</translation>
    </message>
    <message>
        <source>Payment received</source>
        <translation>Zahlung erhalten</translation>
    </message>
    <message>
        <source>Payment given back</source>
        <translation>Zahlung zurückgegeben</translation>
    </message>
    <message>
        <source>Purchase</source>
        <translation>Einkauf</translation>
    </message>
    <message>
        <source>Spent</source>
        <translation>Eingelöst</translation>
    </message>
    <message>
        <source>Earned</source>
        <translation>Gesammelt</translation>
    </message>
    <message>
        <source>Taken back with a refund</source>
        <translation>Mit einer Erstattung abgezogen</translation>
    </message>
    <message>
        <source>Opening balance</source>
        <translation>Anfangssaldo</translation>
    </message>
    <message>
        <source>Moved to another card</source>
        <translation>Auf eine andere Karte übertragen</translation>
    </message>
    <message>
        <source>Moved from another card</source>
        <translation>Von einer anderen Karte übertragen</translation>
    </message>
    <message>
        <source>Adjusted</source>
        <translation>Korrigiert</translation>
    </message>
    <message>
        <source>Written off</source>
        <translation>Ausgebucht</translation>
    </message>
    <message>
        <source>Unblocked</source>
        <translation>Entsperrt</translation>
    </message>
    <message>
        <source>Imported twice, and taken off</source>
        <translation>Doppelt importiert und abgezogen</translation>
    </message>
    <message>
        <source>Too many wrong gift card codes have been tried. Try again in %1 s.</source>
        <translation>Zu viele falsche Codes von Geschenkkarten. Versuchen Sie es in %1 s erneut.</translation>
    </message>
    <message>
        <source>%1 could not be checked, since the server does not answer. Until this till syncs, it can pay %2 more. %3 takes a manager.</source>
        <translation>%1: keine Prüfung möglich, da der Server nicht antwortet. Bis diese Kasse synchronisiert, ist noch %2 erlaubt. Für %3 ist ein Manager nötig.</translation>
    </message>
    <message>
        <source>That payment was broken off, and nothing was taken. Try it again.</source>
        <translation>Diese Zahlung wurde abgebrochen, und nichts wurde abgebucht. Versuchen Sie es erneut.</translation>
    </message>
    <message>
        <source>From %1 to %2</source>
        <translation>Vom %1 bis %2</translation>
    </message>
    <message>
        <source>Up to %1</source>
        <translation>Bis zu %1</translation>
    </message>
    <message>
        <source>The oldest unpaid amount is from %1.</source>
        <translation>Der älteste offene Betrag ist vom %1.</translation>
    </message>
    <message>
        <source>That is the code of %1, and not of a gift card.</source>
        <translation>Das ist der Code von %1, nicht der einer Geschenkkarte.</translation>
    </message>
    <message>
        <source>That is a member&apos;s card. Its number is no secret, so it cannot be a gift card.</source>
        <translation>Das ist eine Kundenkarte. Ihre Nummer ist nicht geheim, daher kann sie keine Geschenkkarte sein.</translation>
    </message>
    <message>
        <source>Payment on account</source>
        <translation>Einzahlung aufs Kundenkonto</translation>
    </message>
    <message>
        <source>Sell gift cards</source>
        <translation>Geschenkkarten verkaufen</translation>
    </message>
    <message>
        <source>Months that a gift card lasts</source>
        <translation>Gültigkeit einer Geschenkkarte in Monaten</translation>
    </message>
    <message>
        <source>Keep accounts and store credit for customers</source>
        <translation>Konten und Guthaben für Kunden führen</translation>
    </message>
    <message>
        <source>Most that one card or customer can spend offline</source>
        <translation>Offline-Höchstbetrag je Karte oder Kunde</translation>
    </message>
    <message>
        <source>Points for each whole unit of money</source>
        <translation>Punkte je ganze Geldeinheit</translation>
    </message>
    <message>
        <source>What a point is worth</source>
        <translation>Wert eines Punkts</translation>
    </message>
    <message>
        <source>say whether two customers are one</source>
        <translation>entscheiden, ob zwei Kunden dieselbe Person sind</translation>
    </message>
    <message>
        <source>Those two are one customer already.</source>
        <translation>Diese beiden sind schon ein Kunde.</translation>
    </message>
    <message>
        <source>change a credit limit</source>
        <translation>ein Kreditlimit ändern</translation>
    </message>
    <message>
        <source>Balance changed by hand</source>
        <translation>Guthaben von Hand geändert</translation>
    </message>
    <message>
        <source>Many wrong gift card codes</source>
        <translation>Viele falsche Codes von Geschenkkarten</translation>
    </message>
    <message>
        <source>%1 was spent although it is blocked</source>
        <translation>%1 wurde trotz Sperre eingelöst</translation>
    </message>
    <message>
        <source>%1 is %2 over the credit limit</source>
        <translation>%1 liegt %2 über dem Kreditlimit</translation>
    </message>
    <message>
        <source>%1 is overspent by %2</source>
        <translation>%1 ist um %2 überzogen</translation>
    </message>
    <message>
        <source>taken offline</source>
        <translation>offline angenommen</translation>
    </message>
    <message>
        <source>A till that cannot reach the server goes by what it last knew. The sales stand. Ask the customer for the rest, or write it off under Balances in the back office.</source>
        <translation>Eine Kasse ohne Verbindung zum Server richtet sich nach ihrem letzten Stand. Die Verkäufe bleiben bestehen. Bitten Sie den Kunden um den Rest, oder buchen Sie ihn in der Verwaltung unter „Guthaben“ aus.</translation>
    </message>
    <message>
        <source>%1 gave more value than was paid for</source>
        <translation>%1 hat mehr Wert gutgeschrieben, als bezahlt wurde</translation>
    </message>
    <message>
        <source>%1: %2 too much.</source>
        <translation>%1: %2 zu viel.</translation>
    </message>
    <message>
        <source>Its payments are %1 short of its lines.</source>
        <translation>Seine Zahlungen liegen %1 unter seinen Positionen.</translation>
    </message>
    <message>
        <source>Evertill does not do that by itself, unless the rules for points changed twice while the till was offline, or a restore lost part of the sale. If neither is so, revoke that till, and adjust the balance in the back office.</source>
        <translation>Evertill tut das nicht von selbst, außer die Punkteregeln wurden zweimal geändert, während die Kasse offline war, oder bei einer Wiederherstellung ging ein Teil des Verkaufs verloren. Trifft beides nicht zu, sperren Sie diese Kasse und korrigieren Sie das Guthaben in der Verwaltung.</translation>
    </message>
    <message>
        <source>Refund %1 did not change the balances</source>
        <translation>Erstattung %1 hat die Guthaben nicht geändert</translation>
    </message>
    <message>
        <source>A till that is too old for balances refunded %1 of a sale that did this:</source>
        <translation>Eine Kasse, die für Guthaben zu alt ist, hat %1 eines Verkaufs erstattet, der Folgendes bewirkte:</translation>
    </message>
    <message>
        <source>Ask what the customer was given, adjust those balances in the back office, and update that till.</source>
        <translation>Fragen Sie, was der Kunde erhalten hat, korrigieren Sie diese Guthaben in der Verwaltung, und aktualisieren Sie die Kasse.</translation>
    </message>
    <message>
        <source>A change to a gift card, an account or points</source>
        <translation>Eine Änderung an Geschenkkarte, Kundenkonto oder Punkten</translation>
    </message>
    <message>
        <source>Only a sale with a customer can be paid on account or in points.</source>
        <translation>Nur ein Verkauf mit Kunde kann angeschrieben oder mit Punkten bezahlt werden.</translation>
    </message>
    <message>
        <source>A gift card or a payment on account cannot be exchanged. Refund it.</source>
        <translation>Eine Geschenkkarte oder eine Einzahlung kann nicht umgetauscht werden. Erstatten Sie sie.</translation>
    </message>
    <message>
        <source>Points earned</source>
        <translation>Punkte gesammelt</translation>
    </message>
    <message>
        <source>Points spent</source>
        <translation>Punkte eingelöst</translation>
    </message>
    <message>
        <source>Points given back</source>
        <translation>Punkte zurückgegeben</translation>
    </message>
    <message>
        <source>Points taken back</source>
        <translation>Punkte abgezogen</translation>
    </message>
    <message>
        <source>%1 now has</source>
        <translation>%1 hat jetzt</translation>
    </message>
    <message>
        <source>Points now</source>
        <translation>Punktestand</translation>
    </message>
    <message>
        <source>Now owed on account</source>
        <translation>Jetzt offen</translation>
    </message>
    <message>
        <source>Store credit now</source>
        <translation>Guthaben jetzt</translation>
    </message>
    <message>
        <source>As last known: it could not be checked</source>
        <translation>Letzter bekannter Stand, nicht geprüft</translation>
    </message>
    <message>
        <source>%1 on account</source>
        <translation>%1 aufs Kundenkonto</translation>
    </message>
    <message>
        <source>%1 in points</source>
        <translation>%1 in Punkten</translation>
    </message>
    <message>
        <source>%1 on gift card …%2</source>
        <translation>%1 auf Geschenkkarte …%2</translation>
    </message>
    <message>
        <source>That would put the money back where it is taken from.</source>
        <translation>Damit ginge das Geld dorthin zurück, wo es abgezogen wird.</translation>
    </message>
    <message>
        <source>Nothing of this can become store credit: it must go back to what paid for it.</source>
        <translation>Nichts davon kann Guthaben werden: Es muss dorthin zurück, womit bezahlt wurde.</translation>
    </message>
    <message>
        <source>That sale was another customer&apos;s.</source>
        <translation>Dieser Verkauf gehörte einem anderen Kunden.</translation>
    </message>
    <message>
        <source>Keep it safe: whoever has the code can spend it.</source>
        <translation>Gut aufbewahren: Wer den Code hat, kann sie einlösen.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a whole number of months, such as 24.</source>
        <translation>„%1“ ist keine ganze Zahl von Monaten wie 24.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; will not do for a point&apos;s worth. Type an amount, such as 0.01.</source>
        <translation>„%1“ taugt nicht als Wert eines Punkts. Geben Sie einen Betrag wie 0,01 ein.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a number of points. Type one such as 1 or 0.5, or nothing for none.</source>
        <translation>„%1“ ist keine Punktzahl. Geben Sie etwa 1 oder 0,5 ein, oder nichts für keine Punkte.</translation>
    </message>
    <message>
        <source>Gift cards sold</source>
        <translation>Geschenkkarten verkauft</translation>
    </message>
    <message>
        <source>Paid into accounts</source>
        <translation>Auf Kundenkonten eingezahlt</translation>
    </message>
    <message>
        <source>Which card gets the money?</source>
        <translation>Auf welche Karte geht das Geld?</translation>
    </message>
    <message>
        <source>Put it on this card</source>
        <translation>Auf diese Karte buchen</translation>
    </message>
    <message>
        <source>Write-off taken back</source>
        <translation>Ausbuchung zurückgenommen</translation>
    </message>
    <message>
        <source>Account now</source>
        <translation>Konto jetzt</translation>
    </message>
    <message>
        <source>It is a row of totals.</source>
        <translation>Es ist eine Summenzeile.</translation>
    </message>
    <message>
        <source>This till has not joined a server, so it knows no other tills.</source>
        <translation>Diese Kasse ist keinem Server beigetreten und kennt daher keine anderen Kassen.</translation>
    </message>
    <message>
        <source>Sharing between tills is off. An owner turns it on with &quot;settings share_in_store=yes&quot;.</source>
        <translation>Das Teilen zwischen Kassen ist aus. Ein Inhaber schaltet es mit &quot;settings share_in_store=yes&quot; ein.</translation>
    </message>
    <message>
        <source>Sharing with other tills on %1</source>
        <translation>Teilt mit anderen Kassen auf %1</translation>
    </message>
    <message>
        <source>The other till has ended the connection. It may not know this till yet, or one of the two has been revoked.</source>
        <translation>Die andere Kasse hat die Verbindung beendet. Vielleicht kennt sie diese Kasse noch nicht, oder eine der beiden wurde gesperrt.</translation>
    </message>
    <message>
        <source>Changes that were not taken, for lack of room or because their till is not known: %1.</source>
        <translation>Änderungen, die aus Platzmangel oder wegen unbekannter Kasse nicht angenommen wurden: %1.</translation>
    </message>
    <message>
        <source>Share with the store&apos;s other tills until it is stopped.</source>
        <translation>Teilt mit den anderen Kassen der Filiale, bis es beendet wird.</translation>
    </message>
    <message>
        <source>Where to listen for them.</source>
        <translation>Wo auf sie gewartet wird.</translation>
    </message>
    <message>
        <source>Swap unsent work with another till, both ways.</source>
        <translation>Tauscht Ungesendetes mit einer anderen Kasse, in beide Richtungen.</translation>
    </message>
    <message>
        <source>Where that till listens.</source>
        <translation>Wo jene Kasse erreichbar ist.</translation>
    </message>
    <message>
        <source>Show or change the shop&apos;s settings.
They are name, prices_include_tax, tax_rounding, cash_rounding, locale, hide_decimals; address, postcode, city, country, phone, tax_number and receipt_footer for receipts; tenders, such as &quot;Voucher, Cheque&quot;; tips, cashback_limit, deposits_taxed and gift_receipts; gift_cards, gift_card_months, accounts, points_per_unit, point_value and offline_spend_limit; day_starts_at and day_ends_at, such as 23:55; share_in_store; scale_labels; idle_lock_minutes; pin_offline_hours; and long_offline_hours.</source>
        <translation>Zeigt oder ändert die Einstellungen des Geschäfts.
Es sind name, prices_include_tax, tax_rounding, cash_rounding, locale, hide_decimals; address, postcode, city, country, phone, tax_number und receipt_footer für Bons; tenders, etwa &quot;Gutschein, Scheck&quot;; tips, cashback_limit, deposits_taxed und gift_receipts; gift_cards, gift_card_months, accounts, points_per_unit, point_value und offline_spend_limit; day_starts_at und day_ends_at, etwa 23:55; share_in_store; scale_labels; idle_lock_minutes; pin_offline_hours; und long_offline_hours.</translation>
    </message>
    <message>
        <source>sharing between tills</source>
        <translation>Teilen zwischen Kassen</translation>
    </message>
    <message>
        <source>Two histories have come from till %1</source>
        <translation>Von Kasse %1 sind zwei Verläufe gekommen</translation>
    </message>
    <message>
        <source>Another till has handed in work that %1 itself no longer has. That happens when it is restored from a backup, or its disk is copied. The sales of both are kept, and a few receipt numbers may appear twice. If nobody knows of a restore or a copy, revoke it.</source>
        <translation>Eine andere Kasse hat Daten übergeben, die %1 selbst nicht mehr hat. Das geschieht, wenn sie aus einer Sicherung wiederhergestellt oder ihre Festplatte kopiert wird. Die Verkäufe beider bleiben erhalten, und einige Bonnummern können doppelt vorkommen. Wenn niemand von einer Wiederherstellung oder Kopie weiß, sperren Sie sie.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not an address. Write it as 192.168.1.20:%2.</source>
        <translation>&quot;%1&quot; ist keine Adresse. Schreiben Sie sie wie 192.168.1.20:%2.</translation>
    </message>
    <message>
        <source>The other till has sent something that makes no sense.</source>
        <translation>Die andere Kasse hat etwas Unverständliches gesendet.</translation>
    </message>
    <message>
        <source>One of the two tills has been revoked, or is not of this store.</source>
        <translation>Eine der beiden Kassen wurde gesperrt oder gehört nicht zu dieser Filiale.</translation>
    </message>
    <message>
        <source>This till has taken another number.</source>
        <translation>Diese Kasse hat eine andere Nummer erhalten.</translation>
    </message>
    <message>
        <source>This computer&apos;s TLS library cannot make a key for sharing between tills.</source>
        <translation>Die TLS-Bibliothek dieses Computers kann keinen Schlüssel zum Teilen zwischen Kassen erzeugen.</translation>
    </message>
    <message>
        <source>A &quot;public_key&quot; has 64 hex digits, and &quot;addresses&quot; at most %1 of the form HOST:PORT.</source>
        <translation>Ein &quot;public_key&quot; hat 64 Hexziffern und &quot;addresses&quot; höchstens %1 der Form HOST:PORT.</translation>
    </message>
    <message>
        <source>Let new tills on the same network find it, under this name.</source>
        <translation>Neue Kassen im selben Netzwerk finden ihn unter diesem Namen.</translation>
    </message>
    <message>
        <source>A user&apos;s service has a private PostgreSQL, so it takes no --database.</source>
        <translation>Ein Benutzerdienst hat ein eigenes PostgreSQL und nimmt daher kein --database.</translation>
    </message>
    <message>
        <source>No service has been set up in %1.</source>
        <translation>In %1 ist kein Dienst eingerichtet.</translation>
    </message>
    <message>
        <source>No port is free on %1 (%2).</source>
        <translation>Auf %1 ist kein Port frei (%2).</translation>
    </message>
    <message>
        <source>The service is running, on port %1.</source>
        <translation>Der Dienst läuft, auf Port %1.</translation>
    </message>
    <message>
        <source>The service is not running.</source>
        <translation>Der Dienst läuft nicht.</translation>
    </message>
    <message>
        <source>Its last backup in %1 is of %2.</source>
        <translation>Seine letzte Sicherung in %1 ist vom %2.</translation>
    </message>
    <message>
        <source>It has no backup in %1 yet.</source>
        <translation>Er hat in %1 noch keine Sicherung.</translation>
    </message>
    <message>
        <source>Give the address as numbers.</source>
        <translation>Geben Sie die Adresse in Ziffern an.</translation>
    </message>
    <message>
        <source>Serve in the background as this user, with a backup each day. It remembers its options.</source>
        <translation>Im Hintergrund als dieser Benutzer laufen, mit täglicher Sicherung. Die Optionen werden gemerkt.</translation>
    </message>
    <message>
        <source>Where to listen (default: 0.0.0.0, on the first free port from 8471).</source>
        <translation>Wo er lauscht (Vorgabe: 0.0.0.0, auf dem ersten freien Port ab 8471).</translation>
    </message>
    <message>
        <source>The folder for its backups (default: beside the data folder).</source>
        <translation>Der Ordner für seine Sicherungen (Vorgabe: neben dem Datenordner).</translation>
    </message>
    <message>
        <source>Say whether the service runs, and when it was backed up.</source>
        <translation>Sagen, ob der Dienst läuft und wann er gesichert wurde.</translation>
    </message>
    <message>
        <source>Stop the service until &quot;service start&quot;. Its data stays.</source>
        <translation>Den Dienst bis zu „service start“ anhalten. Seine Daten bleiben.</translation>
    </message>
    <message>
        <source>What the service itself runs.</source>
        <translation>Was der Dienst selbst ausführt.</translation>
    </message>
    <message>
        <source>%1 cannot be read. Remove it, and set the service up again.</source>
        <translation>%1 ist nicht lesbar. Löschen Sie die Datei und richten Sie den Dienst neu ein.</translation>
    </message>
    <message>
        <source>The server did not start. %1</source>
        <translation>Der Server ist nicht gestartet. %1</translation>
    </message>
    <message>
        <source>The server is still starting. Try again in a few minutes.</source>
        <translation>Der Server startet noch. Versuchen Sie es in einigen Minuten erneut.</translation>
    </message>
    <message>
        <source>The server has not stopped yet. %1</source>
        <translation>Der Server hat noch nicht angehalten. %1</translation>
    </message>
    <message>
        <source>The service of %1 is running already.</source>
        <translation>Der Dienst von %1 läuft bereits.</translation>
    </message>
    <message>
        <source>Invitation for a till</source>
        <translation>Einladung für eine Kasse</translation>
    </message>
    <message>
        <source>On the new till, choose &quot;Join a server&quot; and scan this:</source>
        <translation>Wählen Sie an der neuen Kasse „Mit Server verbinden“ und scannen Sie dies:</translation>
    </message>
    <message>
        <source>Or scan each of these:</source>
        <translation>Oder scannen Sie jeden von diesen:</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 von %2</translation>
    </message>
    <message>
        <source>Or type the address and the code:</source>
        <translation>Oder geben Sie Adresse und Code ein:</translation>
    </message>
    <message>
        <source>This till has a server already.</source>
        <translation>Diese Kasse hat bereits einen Server.</translation>
    </message>
    <message>
        <source>The server is not installed on this computer. Install the package evertill-server, and try again.</source>
        <translation>Der Server ist auf diesem Computer nicht installiert. Installieren Sie das Paket evertill-server und versuchen Sie es erneut.</translation>
    </message>
    <message>
        <source>That barcode is not an invitation&apos;s.</source>
        <translation>Dieser Barcode gehört zu keiner Einladung.</translation>
    </message>
    <message>
        <source>Those barcodes are not all of one invitation. Scan each of one slip&apos;s again.</source>
        <translation>Diese Barcodes gehören nicht zur selben Einladung. Scannen Sie alle eines Belegs erneut.</translation>
    </message>
    <message>
        <source>Its barcode cannot be drawn (%1).</source>
        <translation>Sein Barcode lässt sich nicht zeichnen (%1).</translation>
    </message>
    <message>
        <source>Last reached the server %1</source>
        <translation>Server zuletzt erreicht: %1</translation>
    </message>
    <message>
        <source>This till&apos;s unsent sales are also on %1.</source>
        <translation>Die ungesendeten Verkäufe dieser Kasse liegen auch auf %1.</translation>
    </message>
    <message>
        <source>This till holds unsent work of %1, and will send it to the server.</source>
        <translation>Diese Kasse hält Ungesendetes von %1 und sendet es an den Server.</translation>
    </message>
    <message>
        <source>Limit it to some of %1, with commas between (default: all).</source>
        <translation>Auf einige von %1 beschränken, durch Kommas getrennt (Standard: alle).</translation>
    </message>
    <message>
        <source>--format takes hledger, csv or datev.</source>
        <translation>--format nimmt hledger, csv oder datev.</translation>
    </message>
    <message>
        <source>Give each as NAME=VALUE, such as &quot;turnover 19=8400&quot;.</source>
        <translation>Geben Sie jedes als NAME=WERT an, etwa &quot;turnover 19=8400&quot;.</translation>
    </message>
    <message>
        <source>Write the bookkeeper&apos;s entries, one for each store and day.</source>
        <translation>Die Buchungen für die Buchhaltung schreiben, eine je Filiale und Tag.</translation>
    </message>
    <message>
        <source>The file&apos;s format (default: csv for a name that ends so, and otherwise hledger).</source>
        <translation>Das Format der Datei (Standard: csv, wenn der Name so endet, sonst hledger).</translation>
    </message>
    <message>
        <source>Show or set the journal&apos;s account numbers, and what DATEV asks for.</source>
        <translation>Die Kontonummern des Journals und die Angaben für DATEV zeigen oder setzen.</translation>
    </message>
    <message>
        <source>Issue a sale&apos;s invoice or a refund&apos;s credit note, unless it has one, and save it.
An invoice&apos;s own number names it too.</source>
        <translation>Die Rechnung zu einem Verkauf oder die Stornorechnung zu einer Erstattung ausstellen, falls sie fehlt, und speichern.
Auch die Nummer der Rechnung selbst benennt sie.</translation>
    </message>
    <message>
        <source>Write it to this PDF file.</source>
        <translation>In diese PDF-Datei schreiben.</translation>
    </message>
    <message>
        <source>Write it to this file, as EN 16931 UBL.</source>
        <translation>Als UBL nach EN 16931 in diese Datei schreiben.</translation>
    </message>
    <message>
        <source>Whom it is for, if the sale names nobody.</source>
        <translation>Für wen sie ist, wenn der Verkauf niemanden nennt.</translation>
    </message>
    <message>
        <source>List the invoices and credit notes of all stores.</source>
        <translation>Die Rechnungen und Stornorechnungen aller Filialen auflisten.</translation>
    </message>
    <message>
        <source>Erased here. The server and the other tills follow as they sync.</source>
        <translation>Hier gelöscht. Der Server und die anderen Kassen folgen beim Synchronisieren.</translation>
    </message>
    <message>
        <source>The server did not give their purchases, so it has only those that this till holds.</source>
        <translation>Der Server hat die Einkäufe nicht geliefert. Enthalten sind nur die auf dieser Kasse.</translation>
    </message>
    <message>
        <source>Ask the server for a customer&apos;s purchases in all stores.</source>
        <translation>Den Server nach den Einkäufen eines Kunden in allen Filialen fragen.</translation>
    </message>
    <message>
        <source>Write all that the shop has on a customer, as JSON.</source>
        <translation>Alles, was das Geschäft über einen Kunden hat, als JSON schreiben.</translation>
    </message>
    <message>
        <source>Erase a customer everywhere. Their sales and invoices stay. It cannot be undone.</source>
        <translation>Einen Kunden überall löschen. Verkäufe und Rechnungen bleiben. Das lässt sich nicht rückgängig machen.</translation>
    </message>
    <message>
        <source>Write a CSV&apos;s numbers and days as the shop does, with semicolons if it has a decimal comma.</source>
        <translation>Zahlen und Tage einer CSV wie das Geschäft schreiben, bei Dezimalkomma mit Semikolons.</translation>
    </message>
    <message>
        <source>Ask the server for a receipt that this till lacks.</source>
        <translation>Den Server nach einem Bon fragen, der dieser Kasse fehlt.</translation>
    </message>
    <message>
        <source>The server has no receipt %1. Its till may not have synced yet.</source>
        <translation>Der Server hat keinen Bon %1. Vielleicht hat dessen Kasse noch nicht synchronisiert.</translation>
    </message>
    <message>
        <source>%1 is another store&apos;s receipt. Add --any-store to ask the server for it.</source>
        <translation>%1 ist ein Bon einer anderen Filiale. Mit --any-store wird der Server danach gefragt.</translation>
    </message>
    <message>
        <source>Nothing of that supplier&apos;s needs ordering.</source>
        <translation>Bei diesem Lieferanten ist nichts zu bestellen.</translation>
    </message>
    <message>
        <source>That store (default: this one).</source>
        <translation>Diese Filiale (Standard: die eigene).</translation>
    </message>
    <message>
        <source>List the purchase orders of all stores.</source>
        <translation>Die Bestellungen aller Filialen auflisten.</translation>
    </message>
    <message>
        <source>List what a store should order from a supplier.</source>
        <translation>Auflisten, was eine Filiale bei einem Lieferanten bestellen sollte.</translation>
    </message>
    <message>
        <source>Make a purchase order of those products, or else of what is suggested.</source>
        <translation>Diese Artikel bestellen, oder sonst die vorgeschlagenen.</translation>
    </message>
    <message>
        <source>Show a purchase order, and save it for its supplier.</source>
        <translation>Eine Bestellung zeigen und für den Lieferanten speichern.</translation>
    </message>
    <message>
        <source>Receive those products of an order, or else all that is outstanding.</source>
        <translation>Diese Artikel einer Bestellung annehmen, oder sonst alles Ausstehende.</translation>
    </message>
    <message>
        <source>Expect nothing more of an order.</source>
        <translation>Von einer Bestellung nichts mehr erwarten.</translation>
    </message>
    <message>
        <source>For an owner: the store that the PIN is for, if it is not this one.</source>
        <translation>Für Inhaber: die Filiale, für die die PIN gilt, wenn es nicht diese ist.</translation>
    </message>
    <message>
        <source>Join as an office, which has no till number and does not sell.</source>
        <translation>Als Büro beitreten, das keine Kassennummer hat und nicht verkauft.</translation>
    </message>
    <message>
        <source>It is a part of the stocktake. Stock changes when that is finished.</source>
        <translation>Das gehört zur Inventur. Der Bestand ändert sich mit ihrem Abschluss.</translation>
    </message>
    <message>
        <source>Record a delivery.
SKU=QTY@COST gives what one cost.</source>
        <translation>Eine Lieferung erfassen.
SKU=QTY@COST gibt den Stückpreis an.</translation>
    </message>
    <message>
        <source>Send stock back to a supplier.</source>
        <translation>Ware an einen Lieferanten zurücksenden.</translation>
    </message>
    <message>
        <source>That supplier.</source>
        <translation>Dieser Lieferant.</translation>
    </message>
    <message>
        <source>Show or set when one store orders a product (level), and up to what (target).</source>
        <translation>Zeigen oder setzen, ab wann eine Filiale einen Artikel bestellt (level) und bis zu welcher Menge (target).</translation>
    </message>
    <message>
        <source>This store has had no stocktake.</source>
        <translation>Diese Filiale hatte noch keine Inventur.</translation>
    </message>
    <message>
        <source>Start a stocktake of this store.
Until it is finished, &quot;stock count&quot; on any of its tills adds to it.</source>
        <translation>Eine Inventur dieser Filiale beginnen.
Bis zum Abschluss zählt &quot;stock count&quot; auf jeder ihrer Kassen dazu.</translation>
    </message>
    <message>
        <source>Only of this category.</source>
        <translation>Nur für diese Kategorie.</translation>
    </message>
    <message>
        <source>List what has and has not been counted; or the last stocktake&apos;s paper.</source>
        <translation>Auflisten, was gezählt ist und was nicht, oder den Beleg der letzten Inventur.</translation>
    </message>
    <message>
        <source>Set the stock to what was counted, and keep the paper.</source>
        <translation>Den Bestand auf das Gezählte setzen und den Beleg aufbewahren.</translation>
    </message>
    <message>
        <source>Set what nobody counted to nothing.</source>
        <translation>Was niemand gezählt hat, auf null setzen.</translation>
    </message>
    <message>
        <source>End the stocktake, and change no stock.</source>
        <translation>Die Inventur beenden, ohne den Bestand zu ändern.</translation>
    </message>
    <message>
        <source>DATEV needs your adviser&apos;s number and your number as their client. Give them under Books, Account numbers.</source>
        <translation>DATEV braucht Ihre Berater- und Mandantennummer. Tragen Sie sie unter Buchhaltung, Kontonummern ein.</translation>
    </message>
    <message>
        <source>DATEV takes no amounts with three decimals. Export the journal as CSV.</source>
        <translation>DATEV nimmt keine Beträge mit drei Nachkommastellen. Exportieren Sie das Journal als CSV.</translation>
    </message>
    <message>
        <source>DATEV needs a number, in digits, for these accounts: %1. Give them under Books, Account numbers.</source>
        <translation>DATEV braucht für diese Konten eine Nummer aus Ziffern: %1. Tragen Sie sie unter Buchhaltung, Kontonummern ein.</translation>
    </message>
    <message>
        <source>A DATEV file covers one financial year at most. Export each year by itself.</source>
        <translation>Eine DATEV-Datei umfasst höchstens ein Wirtschaftsjahr. Exportieren Sie jedes Jahr einzeln.</translation>
    </message>
    <message>
        <source>Credited to your account.</source>
        <translation>Ihrem Konto gutgeschrieben.</translation>
    </message>
    <message>
        <source>Charged to your account.</source>
        <translation>Ihrem Konto belastet.</translation>
    </message>
    <message>
        <source>No tax is charged on these items.</source>
        <translation>Auf diese Positionen wird keine Steuer erhoben.</translation>
    </message>
    <message>
        <source>Send it as a PDF.</source>
        <translation>Senden Sie sie als PDF.</translation>
    </message>
    <message>
        <source>An electronic invoice needs the shop&apos;s tax number, and this one was issued without.</source>
        <translation>Eine E-Rechnung braucht die Steuernummer des Geschäfts, und diese wurde ohne ausgestellt.</translation>
    </message>
    <message>
        <source>An electronic invoice cannot have amounts with three decimals.</source>
        <translation>Eine E-Rechnung kann keine Beträge mit drei Nachkommastellen haben.</translation>
    </message>
    <message>
        <source>An electronic invoice cannot have a line that bears two taxes.</source>
        <translation>Eine E-Rechnung kann keine Position mit zwei Steuern haben.</translation>
    </message>
    <message>
        <source>Of store</source>
        <translation>Aus Filiale</translation>
    </message>
    <message>
        <source>until</source>
        <translation>bis</translation>
    </message>
    <message>
        <source>returns in other stores, erasing customers</source>
        <translation>Retouren in anderen Filialen, Löschen von Kunden</translation>
    </message>
    <message>
        <source>&quot;part&quot; must be sale, shift, audit or notices.</source>
        <translation>&quot;part&quot; muss sale, shift, audit oder notices sein.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; must be a date such as 2026-03-14.</source>
        <translation>&quot;%1&quot; muss ein Datum wie 2026-03-14 sein.</translation>
    </message>
    <message>
        <source>The shop&apos;s permissions do not let you see other stores&apos; receipts. Ask a manager.</source>
        <translation>Ihre Rechte erlauben keine Bons anderer Filialen. Fragen Sie einen Manager.</translation>
    </message>
    <message>
        <source>Name a &quot;receipt&quot;.</source>
        <translation>Geben Sie &quot;receipt&quot; an.</translation>
    </message>
    <message>
        <source>The server does not have that sale.</source>
        <translation>Der Server hat diesen Verkauf nicht.</translation>
    </message>
    <message>
        <source>Another till has just refunded part of this sale. Check what goes back now.</source>
        <translation>Eine andere Kasse hat gerade einen Teil dieses Verkaufs erstattet. Prüfen Sie, was jetzt zurückgezahlt wird.</translation>
    </message>
    <message>
        <source>&quot;%1…&quot; is too long. Use at most %2 characters.</source>
        <translation>„%1…“ ist zu lang. Verwenden Sie höchstens %2 Zeichen.</translation>
    </message>
    <message>
        <source>Brand</source>
        <translation>Marke</translation>
    </message>
    <message>
        <source>Supplier&apos;s code</source>
        <translation>Nr. beim Lieferanten</translation>
    </message>
    <message>
        <source>Case size</source>
        <translation>Gebinde</translation>
    </message>
    <message>
        <source>Last paid for one</source>
        <translation>Zuletzt je Stück bezahlt</translation>
    </message>
    <message>
        <source>Cards</source>
        <translation>Karten</translation>
    </message>
    <message>
        <source>Customers&apos; accounts</source>
        <translation>Kundenkonten</translation>
    </message>
    <message>
        <source>Deposits</source>
        <translation>Pfand</translation>
    </message>
    <message>
        <source>Payouts</source>
        <translation>Auszahlungen</translation>
    </message>
    <message>
        <source>Over and short</source>
        <translation>Kassendifferenzen</translation>
    </message>
    <message>
        <source>Balances changed by hand</source>
        <translation>Von Hand geänderte Guthaben</translation>
    </message>
    <message>
        <source>Balances spent through the API</source>
        <translation>Über die API eingelöste Guthaben</translation>
    </message>
    <message>
        <source>Clearing account, for DATEV</source>
        <translation>Verrechnungskonto, für DATEV</translation>
    </message>
    <message>
        <source>&quot;%1&quot; will not do. %2</source>
        <translation>„%1“ geht nicht. %2</translation>
    </message>
    <message>
        <source>An adviser&apos;s number has 4 to 7 digits.</source>
        <translation>Eine Beraternummer hat 4 bis 7 Ziffern.</translation>
    </message>
    <message>
        <source>A client&apos;s number has 1 to 5 digits.</source>
        <translation>Eine Mandantennummer hat 1 bis 5 Ziffern.</translation>
    </message>
    <message>
        <source>Type a month from 1 to 12.</source>
        <translation>Geben Sie einen Monat von 1 bis 12 ein.</translation>
    </message>
    <message>
        <source>Type account numbers, with commas between.</source>
        <translation>Geben Sie Kontonummern ein, durch Kommas getrennt.</translation>
    </message>
    <message>
        <source>An account&apos;s number is one word of up to 20 digits and letters, such as 4000.</source>
        <translation>Eine Kontonummer ist ein Wort aus bis zu 20 Ziffern und Buchstaben, etwa 4000.</translation>
    </message>
    <message>
        <source>The books have no account or setting &quot;%1&quot;.</source>
        <translation>Die Buchhaltung hat kein Konto und keine Einstellung „%1“.</translation>
    </message>
    <message>
        <source>Turnover with no tax</source>
        <translation>Umsatz ohne Steuer</translation>
    </message>
    <message>
        <source>change the books&apos; accounts</source>
        <translation>die Konten der Buchhaltung ändern</translation>
    </message>
    <message>
        <source>That sale has no customer. Choose the one that the invoice is for.</source>
        <translation>Dieser Verkauf hat keinen Kunden. Wählen Sie, für wen die Rechnung ist.</translation>
    </message>
    <message>
        <source>An invoice needs the address of %1, and cannot be changed afterwards. Add it under Customers.</source>
        <translation>Eine Rechnung braucht die Adresse von %1 und lässt sich danach nicht ändern. Tragen Sie sie unter Kunden ein.</translation>
    </message>
    <message>
        <source>Credit note %1</source>
        <translation>Stornorechnung %1</translation>
    </message>
    <message>
        <source>Invoice %1</source>
        <translation>Rechnung %1</translation>
    </message>
    <message>
        <source>Issued on %1</source>
        <translation>Ausgestellt am %1</translation>
    </message>
    <message>
        <source>Each, net</source>
        <translation>Einzelpreis netto</translation>
    </message>
    <message>
        <source>Returned on %1, receipt %2</source>
        <translation>Zurückgegeben am %1, Bon %2</translation>
    </message>
    <message>
        <source>Supplied on %1, receipt %2</source>
        <translation>Geliefert am %1, Bon %2</translation>
    </message>
    <message>
        <source>It corrects invoice %1 of %2.</source>
        <translation>Sie berichtigt die Rechnung %1 vom %2.</translation>
    </message>
    <message>
        <source>Paid back at the till: %1.</source>
        <translation>An der Kasse erstattet: %1.</translation>
    </message>
    <message>
        <source>Paid at the till: %1.</source>
        <translation>An der Kasse bezahlt: %1.</translation>
    </message>
    <message>
        <source>Credited to your account: %1.</source>
        <translation>Ihrem Konto gutgeschrieben: %1.</translation>
    </message>
    <message>
        <source>Charged to your account: %1.</source>
        <translation>Ihrem Konto belastet: %1.</translation>
    </message>
    <message>
        <source>Journal</source>
        <translation>Journal</translation>
    </message>
    <message>
        <source>Number</source>
        <translation>Nummer</translation>
    </message>
    <message>
        <source>Debit</source>
        <translation>Soll</translation>
    </message>
    <message>
        <source>Credit</source>
        <translation>Haben</translation>
    </message>
    <message>
        <source>%L1 of %L2 products had been done.</source>
        <translation>%L1 von %L2 Artikeln waren erledigt.</translation>
    </message>
    <message>
        <source>That makes more than %1 variants. Make it two products.</source>
        <translation>Das ergibt mehr als %1 Varianten. Machen Sie zwei Artikel daraus.</translation>
    </message>
    <message>
        <source>Choose a supplier.</source>
        <translation>Wählen Sie einen Lieferanten.</translation>
    </message>
    <message>
        <source>The shop has no supplier &quot;%1&quot;.</source>
        <translation>Das Geschäft hat keinen Lieferanten „%1“.</translation>
    </message>
    <message>
        <source>%1 is silent</source>
        <translation>%1 meldet sich nicht</translation>
    </message>
    <message>
        <source>%1 failed its proof of the day</source>
        <translation>Die Tagesprüfung von %1 ist fehlgeschlagen</translation>
    </message>
    <message>
        <source>Drawers in %1 were %2 short</source>
        <translation>Kassenfehlbetrag in %1: %2</translation>
    </message>
    <message>
        <source>Last 7 days</source>
        <translation>Letzte 7 Tage</translation>
    </message>
    <message>
        <source>A stocktake is under way</source>
        <translation>Eine Inventur läuft</translation>
    </message>
    <message>
        <source>A refund needs a credit note</source>
        <translation>Eine Erstattung braucht eine Stornorechnung</translation>
    </message>
    <message>
        <source>A manager deals with them on a till there</source>
        <translation>Ein Manager erledigt sie an einer Kasse dort</translation>
    </message>
    <message>
        <source>That covers too many sales. Choose fewer days.</source>
        <translation>Das umfasst zu viele Verkäufe. Wählen Sie weniger Tage.</translation>
    </message>
    <message>
        <source>Order up to</source>
        <translation>Bestellen bis</translation>
    </message>
    <message>
        <source>That customer has been erased.</source>
        <translation>Dieser Kunde wurde gelöscht.</translation>
    </message>
    <message>
        <source>This till has no such customer. They may have been erased.</source>
        <translation>Diese Kasse hat keinen solchen Kunden. Vielleicht wurde er gelöscht.</translation>
    </message>
    <message>
        <source>erase a customer</source>
        <translation>einen Kunden löschen</translation>
    </message>
    <message>
        <source>They owe %1. Take that payment, or write it off, first.</source>
        <translation>Der Kunde schuldet %1. Kassieren Sie das zuerst, oder buchen Sie es aus.</translation>
    </message>
    <message>
        <source>They have %1 of store credit. Pay that out, or take it off, first.</source>
        <translation>Der Kunde hat %1 Guthaben. Zahlen Sie es zuerst aus, oder ziehen Sie es ab.</translation>
    </message>
    <message>
        <source>export a customer&apos;s data</source>
        <translation>die Daten eines Kunden exportieren</translation>
    </message>
    <message>
        <source>Purchase order %1</source>
        <translation>Bestellung %1</translation>
    </message>
    <message>
        <source>Your code</source>
        <translation>Ihre Nr.</translation>
    </message>
    <message>
        <source>Our SKU</source>
        <translation>Unsere Nr.</translation>
    </message>
    <message>
        <source>Cases</source>
        <translation>Gebinde</translation>
    </message>
    <message>
        <source>Each</source>
        <translation>Preis</translation>
    </message>
    <message>
        <source>Total, before tax</source>
        <translation>Summe, netto</translation>
    </message>
    <message>
        <source>Ordered %1 by %2</source>
        <translation>Bestellt am %1 von %2</translation>
    </message>
    <message>
        <source>Deliver to: %1</source>
        <translation>Lieferadresse: %1</translation>
    </message>
    <message>
        <source>Please give the order&apos;s number on your delivery note and your invoice.</source>
        <translation>Bitte geben Sie die Bestellnummer auf Lieferschein und Rechnung an.</translation>
    </message>
    <message>
        <source>Partly received</source>
        <translation>Teilweise geliefert</translation>
    </message>
    <message>
        <source>Ordered</source>
        <translation>Bestellt</translation>
    </message>
    <message>
        <source>Received</source>
        <translation>Geliefert</translation>
    </message>
    <message>
        <source>Closed short</source>
        <translation>Mit Rest geschlossen</translation>
    </message>
    <message>
        <source>Cancelled</source>
        <translation>Storniert</translation>
    </message>
    <message>
        <source>This till knows of no order %1.</source>
        <translation>Diese Kasse kennt keine Bestellung %1.</translation>
    </message>
    <message>
        <source>order goods</source>
        <translation>Ware bestellen</translation>
    </message>
    <message>
        <source>Nothing more of %1 is expected.</source>
        <translation>Von %1 wird nichts mehr erwartet.</translation>
    </message>
    <message>
        <source>%1 is for %2. Receive it on a till there.</source>
        <translation>%1 ist für %2. Nehmen Sie sie an einer Kasse dort an.</translation>
    </message>
    <message>
        <source>It lacks whatever these tills have not sent since they were last heard: %1.</source>
        <translation>Es fehlt, was diese Kassen seit ihrer letzten Meldung nicht gesendet haben: %1.</translation>
    </message>
    <message>
        <source>Less the net that is under two taxes</source>
        <translation>Abzüglich Netto unter zwei Steuern</translation>
    </message>
    <message>
        <source>Store</source>
        <translation>Filiale</translation>
    </message>
    <message>
        <source>Deposits, payouts and balances</source>
        <translation>Pfand, Guthaben u. a.</translation>
    </message>
    <message>
        <source>Takings</source>
        <translation>Einnahmen</translation>
    </message>
    <message>
        <source>No customer</source>
        <translation>Ohne Kunde</translation>
    </message>
    <message>
        <source>Erased customer</source>
        <translation>Gelöschter Kunde</translation>
    </message>
    <message>
        <source>No tax, and not turnover</source>
        <translation>Ohne Steuer, kein Umsatz</translation>
    </message>
    <message>
        <source>No supplier</source>
        <translation>Ohne Lieferant</translation>
    </message>
    <message>
        <source>%1: more went out than was in stock</source>
        <translation>%1: mehr abgegangen als vorrätig war</translation>
    </message>
    <message>
        <source>Its stock in this store fell to %1 (%2). A delivery may not have been entered, so count it and correct the level.</source>
        <translation>Der Bestand in dieser Filiale fiel auf %1 (%2). Vielleicht wurde eine Lieferung nicht erfasst. Zählen Sie nach und berichtigen Sie ihn.</translation>
    </message>
    <message>
        <source>Two invoices have the number %1</source>
        <translation>Zwei Rechnungen haben die Nummer %1</translation>
    </message>
    <message>
        <source>They are for the receipts %1 and %2. Their till was restored or copied, and issued the second before it had synced. Neither can be changed, so tell your bookkeeper.</source>
        <translation>Sie gehören zu den Bons %1 und %2. Ihre Kasse wurde wiederhergestellt oder kopiert und hat die zweite vor dem Synchronisieren ausgestellt. Keine lässt sich ändern. Sagen Sie es Ihrer Buchhaltung.</translation>
    </message>
    <message>
        <source>%1 was invoiced twice</source>
        <translation>Für %1 gibt es zwei Rechnungen</translation>
    </message>
    <message>
        <source>Two tills that had not synced issued %1 and %2. Neither can be changed, so tell the customer and your bookkeeper which one counts.</source>
        <translation>Zwei Kassen haben unsynchronisiert %1 und %2 ausgestellt. Keine lässt sich ändern. Sagen Sie dem Kunden und Ihrer Buchhaltung, welche gilt.</translation>
    </message>
    <message>
        <source>This computer is an office. It has no drawer, and does not sell or refund.</source>
        <translation>Dieser Computer ist ein Büro. Er hat keine Lade und verkauft oder erstattet nicht.</translation>
    </message>
    <message>
        <source>Till %1 is refunding what is left of %2.</source>
        <translation>Kasse %1 erstattet gerade den Rest von %2.</translation>
    </message>
    <message>
        <source>That receipt is another store&apos;s, so only the server has it, and the server cannot be reached.</source>
        <translation>Dieser Bon ist aus einer anderen Filiale. Nur der Server hat ihn, und der ist nicht erreichbar.</translation>
    </message>
    <message>
        <source>This till does not hold that receipt, and the server cannot be reached.</source>
        <translation>Diese Kasse hat den Bon nicht, und der Server ist nicht erreichbar.</translation>
    </message>
    <message>
        <source>Refund it once the till is online. A return without a receipt pays today&apos;s price, and leaves the receipt open to a second refund.</source>
        <translation>Erstatten Sie ihn, sobald die Kasse online ist. Eine Retoure ohne Bon zahlt den heutigen Preis, und der Bon bleibt für eine zweite Erstattung offen.</translation>
    </message>
    <message>
        <source>Only the server has their purchases in other stores, and it cannot be reached.</source>
        <translation>Nur der Server hat die Einkäufe in anderen Filialen, und er ist nicht erreichbar.</translation>
    </message>
    <message>
        <source>The server must set these goods aside first, and it cannot be reached. Nothing has been paid.</source>
        <translation>Der Server muss diese Ware zuerst vormerken und ist nicht erreichbar. Es wurde nichts ausgezahlt.</translation>
    </message>
    <message>
        <source>release another till&apos;s refund</source>
        <translation>die Erstattung einer anderen Kasse freigeben</translation>
    </message>
    <message>
        <source>This till holds a shop, so it cannot become an office. Join from an empty data folder instead.</source>
        <translation>Diese Kasse enthält ein Geschäft und kann kein Büro werden. Treten Sie mit einem leeren Datenordner bei.</translation>
    </message>
    <message>
        <source>Everything</source>
        <translation>Alles</translation>
    </message>
    <message>
        <source>Products and prices</source>
        <translation>Artikel und Preise</translation>
    </message>
    <message>
        <source>Customers</source>
        <translation>Kunden</translation>
    </message>
    <message>
        <source>Balances</source>
        <translation>Guthaben</translation>
    </message>
    <message>
        <source>Staff and audit</source>
        <translation>Personal und Prüfprotokoll</translation>
    </message>
    <message>
        <source>The shop&apos;s own tables</source>
        <translation>Eigene Tabellen des Geschäfts</translation>
    </message>
    <message>
        <source>approve finding or refunding another store&apos;s receipt</source>
        <translation>das Suchen oder Erstatten eines Bons einer anderen Filiale freigeben</translation>
    </message>
    <message>
        <source>Find and refund other stores&apos; receipts</source>
        <translation>Bons anderer Filialen suchen und erstatten</translation>
    </message>
    <message>
        <source>You have no access to that store. Ask the shop&apos;s owner.</source>
        <translation>Sie haben keinen Zugang zu dieser Filiale. Fragen Sie den Inhaber.</translation>
    </message>
    <message>
        <source>None yet</source>
        <translation>Noch keine</translation>
    </message>
    <message>
        <source>%1: agreed, at %2</source>
        <translation>%1: stimmt, mit %2</translation>
    </message>
    <message>
        <source>%1: the server&apos;s sales differ</source>
        <translation>%1: die Verkäufe des Servers weichen ab</translation>
    </message>
    <message>
        <source>Sent back to its supplier</source>
        <translation>An den Lieferanten zurückgesandt</translation>
    </message>
    <message>
        <source>That order is not for this store.</source>
        <translation>Diese Bestellung ist nicht für diese Filiale.</translation>
    </message>
    <message>
        <source>%1 (%2 of %3)</source>
        <translation>%1 (%2 von %3)</translation>
    </message>
    <message>
        <source>This store has less in stock than that: %1.</source>
        <translation>Diese Filiale hat weniger vorrätig: %1.</translation>
    </message>
    <message>
        <source>Return to %1</source>
        <translation>Rücksendung an %1</translation>
    </message>
    <message>
        <source>No stocktake is under way in this store. Another till may have ended it.</source>
        <translation>In dieser Filiale läuft keine Inventur. Vielleicht hat eine andere Kasse sie beendet.</translation>
    </message>
    <message>
        <source>Stocktake</source>
        <translation>Inventur</translation>
    </message>
    <message>
        <source>Stocktake of %1</source>
        <translation>Inventur vom %1</translation>
    </message>
    <message>
        <source>Under way</source>
        <translation>Läuft</translation>
    </message>
    <message>
        <source>Abandoned</source>
        <translation>Abgebrochen</translation>
    </message>
    <message>
        <source>Counted: %L1</source>
        <translation>Gezählt: %L1</translation>
    </message>
    <message>
        <source>Not counted: %L1</source>
        <translation>Nicht gezählt: %L1</translation>
    </message>
    <message>
        <source>Counted on</source>
        <translation>Gezählt an</translation>
    </message>
    <message>
        <source>A stocktake is under way in this store already.</source>
        <translation>In dieser Filiale läuft bereits eine Inventur.</translation>
    </message>
    <message>
        <source>Nothing has been counted yet.</source>
        <translation>Es wurde noch nichts gezählt.</translation>
    </message>
    <message>
        <source>This till holds no stock movements from before %1. The server has them, so ask that.</source>
        <translation>Diese Kasse hat keine Bestandsbewegungen vor dem %1. Fragen Sie den Server, der sie hat.</translation>
    </message>
    <message>
        <source>What %1 held at the end of %2, at the costs of then.</source>
        <translation>Der Bestand von %1 am Ende des %2, zu den damaligen EK-Preisen.</translation>
    </message>
    <message>
        <source>Several</source>
        <translation>Mehrere</translation>
    </message>
    <message>
        <source>%L1 variants</source>
        <translation>%L1 Varianten</translation>
    </message>
    <message>
        <source>Receipts</source>
        <translation>Bons</translation>
    </message>
    <message>
        <source>Only the newest %L1 are listed.</source>
        <translation>Nur die neuesten %L1 sind aufgeführt.</translation>
    </message>
    <message>
        <source>Shifts</source>
        <translation>Schichten</translation>
    </message>
    <message>
        <source>Shift</source>
        <translation>Schicht</translation>
    </message>
    <message>
        <source>Over or short</source>
        <translation>Differenz</translation>
    </message>
    <message>
        <source>Audit</source>
        <translation>Prüfprotokoll</translation>
    </message>
    <message>
        <source>Who</source>
        <translation>Wer</translation>
    </message>
    <message>
        <source>Notices</source>
        <translation>Hinweise</translation>
    </message>
    <message>
        <source>Those that are open, of any day. A manager deals with them on a till of their store.</source>
        <translation>Die offenen, von jedem Tag. Ein Manager erledigt sie an einer Kasse ihrer Filiale.</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Zeit</translation>
    </message>
    <message>
        <source>In stock</source>
        <translation>Bestand</translation>
    </message>
    <message>
        <source>On order</source>
        <translation>Bestellt</translation>
    </message>
    <message>
        <source>Sold in %1 days</source>
        <translation>Verkauft in %1 Tagen</translation>
    </message>
    <message>
        <source>Reorder at</source>
        <translation>Meldebestand</translation>
    </message>
    <message>
        <source>Up to</source>
        <translation>Bis zu</translation>
    </message>
    <message>
        <source>To order</source>
        <translation>Bestellen</translation>
    </message>
    <message>
        <source>Saved as %1, with 1 row.</source>
        <translation>Gespeichert als %1, mit 1 Zeile.</translation>
    </message>
    <message>
        <source>Saved as %1, with %2 rows.</source>
        <translation>Gespeichert als %1, mit %2 Zeilen.</translation>
    </message>
    <message>
        <source>An office, which does not sell</source>
        <translation>Ein Büro, das nicht verkauft</translation>
    </message>
    <message>
        <source>Nothing was waiting then</source>
        <translation>Damals wartete nichts</translation>
    </message>
    <message>
        <source>Still to send then: %L1</source>
        <translation>Damals noch zu senden: %L1</translation>
    </message>
    <message>
        <source>Last proof: %1</source>
        <translation>Letzte Prüfung: %1</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a scope. Use some of %2.</source>
        <translation>„%1“ ist kein Bereich. Verwenden Sie einige von %2.</translation>
    </message>
    <message>
        <source>A &quot;proof&quot; needs a &quot;day&quot; and a &quot;total&quot;.</source>
        <translation>&quot;proof&quot; braucht &quot;day&quot; und &quot;total&quot;.</translation>
    </message>
    <message>
        <source>Only an owner can set a PIN for another store.</source>
        <translation>Nur ein Inhaber kann eine PIN für eine andere Filiale setzen.</translation>
    </message>
    <message>
        <source>This key lacks the scope &quot;%1&quot;. An owner can make one that has it.</source>
        <translation>Diesem Schlüssel fehlt der Bereich „%1“. Ein Inhaber kann einen anlegen, der ihn hat.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; cannot narrow the table %2.</source>
        <translation>&quot;%1&quot; kann die Tabelle %2 nicht eingrenzen.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; needs a value, of one short line.</source>
        <translation>&quot;%1&quot; braucht einen Wert aus einer kurzen Zeile.</translation>
    </message>
    <message>
        <source>The sales of %1 on %2 do not balance, by %3. Let its tills sync, and try again.</source>
        <translation>Die Verkäufe von %1 am %2 gehen um %3 nicht auf. Lassen Sie die Kassen synchronisieren und versuchen Sie es erneut.</translation>
    </message>
    <message>
        <source>Account</source>
        <comment>in the books</comment>
        <translation>Konto</translation>
    </message>
    <message>
        <source>Not counted</source>
        <comment>in a stocktake</comment>
        <translation>Nicht gezählt</translation>
    </message>
    <message>
        <source>A payment on account gets no invoice. Invoice the sales that it pays for.</source>
        <translation>Für eine Zahlung aufs Konto gibt es keine Rechnung. Stellen Sie sie für die bezahlten Verkäufe aus.</translation>
    </message>
    <message>
        <source>The goods that come back are no longer set aside for this till.</source>
        <translation>Die zurückgehende Ware ist nicht mehr für diese Kasse vorgemerkt.</translation>
    </message>
    <message>
        <source>Till %1 has begun to refund part of %2. Wait until it has finished and synced.</source>
        <translation>Kasse %1 hat begonnen, einen Teil von %2 zu erstatten. Warten Sie, bis sie fertig ist und synchronisiert hat.</translation>
    </message>
    <message>
        <source>Another till has just refunded part of this sale. Let this till sync, and check what goes back then.</source>
        <translation>Eine andere Kasse hat gerade einen Teil dieses Verkaufs erstattet. Lassen Sie diese Kasse synchronisieren und prüfen Sie dann, was zurückgeht.</translation>
    </message>
    <message>
        <source>The shop had no supplier &quot;%1&quot;, so it has been added.</source>
        <translation>Das Geschäft hatte keinen Lieferanten „%1“, daher wurde er angelegt.</translation>
    </message>
    <message>
        <source>Incomplete</source>
        <translation>Unvollständig</translation>
    </message>
    <message>
        <source>The store %1 has no address yet. An owner gives it under Lists, Stores.</source>
        <translation>Die Filiale %1 hat noch keine Adresse. Ein Inhaber trägt sie unter Listen, Filialen ein.</translation>
    </message>
    <message>
        <source>The store %1 has no country yet. An owner gives it under Lists, Stores.</source>
        <translation>Die Filiale %1 hat noch kein Land. Ein Inhaber trägt es unter Listen, Filialen ein.</translation>
    </message>
    <message>
        <source>The customer must sign the shop&apos;s copy of the slip.</source>
        <translation>Der Kunde muss den Händlerbeleg unterschreiben.</translation>
    </message>
    <message>
        <source>Say what you find with &quot;terminal recover --paid&quot; or &quot;--not-paid&quot;.</source>
        <translation>Geben Sie das Ergebnis mit &quot;terminal recover --paid&quot; oder &quot;--not-paid&quot; an.</translation>
    </message>
    <message>
        <source>An earlier card payment had gone through, and is now settled. Nothing new was done.</source>
        <translation>Eine frühere Kartenzahlung war erfolgt und ist jetzt geklärt. Es wurde nichts Neues ausgeführt.</translation>
    </message>
    <message>
        <source>Do not ask the card terminal. You refund the card yourself.</source>
        <translation>Das Kartenterminal nicht fragen. Sie erstatten selbst auf die Karte.</translation>
    </message>
    <message>
        <source>This till has no card terminal.</source>
        <translation>Diese Kasse hat kein Kartenterminal.</translation>
    </message>
    <message>
        <source>Give zvt or adyen and the terminal&apos;s address, or none.</source>
        <translation>Geben Sie zvt oder adyen und die Adresse des Terminals an, oder none.</translation>
    </message>
    <message>
        <source>The shared key&apos;s passphrase: </source>
        <translation>Passphrase des gemeinsamen Schlüssels: </translation>
    </message>
    <message>
        <source>Terminal %1 answers.</source>
        <translation>Terminal %1 antwortet.</translation>
    </message>
    <message>
        <source>Give --paid or --not-paid, not both.</source>
        <translation>Geben Sie --paid oder --not-paid an, nicht beides.</translation>
    </message>
    <message>
        <source>No payment was open.</source>
        <translation>Es war keine Zahlung offen.</translation>
    </message>
    <message>
        <source>It went through.</source>
        <translation>Der Vorgang ist erfolgt.</translation>
    </message>
    <message>
        <source>It did not go through.</source>
        <translation>Der Vorgang ist nicht erfolgt.</translation>
    </message>
    <message>
        <source>--%1 takes one of %2.</source>
        <translation>--%1 nimmt eines von %2.</translation>
    </message>
    <message>
        <source>A simulated terminal is at %1. It moves no money.</source>
        <translation>Ein simuliertes Terminal ist unter %1 erreichbar. Es bewegt kein Geld.</translation>
    </message>
    <message>
        <source>Its id is %1, its key&apos;s is &quot;%2&quot;, and the passphrase is &quot;%3&quot;.</source>
        <translation>Seine Kennung ist %1, die seines Schlüssels „%2“, und die Passphrase ist „%3“.</translation>
    </message>
    <message>
        <source>This till has no scale.</source>
        <translation>Diese Kasse hat keine Waage.</translation>
    </message>
    <message>
        <source>Set this till&apos;s card terminal.
ZVT&apos;s password, or Adyen&apos;s passphrase, comes from EVERTILL_TERMINAL_SECRET.</source>
        <translation>Das Kartenterminal dieser Kasse festlegen.
Das ZVT-Passwort oder Adyens Passphrase kommt aus EVERTILL_TERMINAL_SECRET.</translation>
    </message>
    <message>
        <source>Adyen: the terminal&apos;s id, such as V400m-123456789.</source>
        <translation>Adyen: die Kennung des Terminals, etwa V400m-123456789.</translation>
    </message>
    <message>
        <source>Adyen: the shared key&apos;s identifier.</source>
        <translation>Adyen: die Kennung des gemeinsamen Schlüssels.</translation>
    </message>
    <message>
        <source>Adyen: the shared key&apos;s version.</source>
        <translation>Adyen: die Version des gemeinsamen Schlüssels.</translation>
    </message>
    <message>
        <source>Adyen: the file of the root certificate.</source>
        <translation>Adyen: die Datei des Stammzertifikats.</translation>
    </message>
    <message>
        <source>Show this till&apos;s card terminal.</source>
        <translation>Das Kartenterminal dieser Kasse anzeigen.</translation>
    </message>
    <message>
        <source>Check that the card terminal answers. It moves no money.</source>
        <translation>Prüfen, ob das Kartenterminal antwortet. Es wird kein Geld bewegt.</translation>
    </message>
    <message>
        <source>Settle a card payment or refund that broke off, and finish its sale if it was paid.</source>
        <translation>Eine abgerissene Kartenzahlung oder Erstattung klären und ihren Verkauf abschließen, falls bezahlt wurde.</translation>
    </message>
    <message>
        <source>If the terminal cannot say: you have seen that it went through.</source>
        <translation>Falls das Terminal es nicht sagen kann: Sie haben gesehen, dass der Vorgang erfolgt ist.</translation>
    </message>
    <message>
        <source>If the terminal cannot say: you have seen that it did not.</source>
        <translation>Falls das Terminal es nicht sagen kann: Sie haben gesehen, dass er nicht erfolgt ist.</translation>
    </message>
    <message>
        <source>Play a card terminal on this computer, for practice, until stopped.</source>
        <translation>Auf diesem Computer zum Üben ein Kartenterminal simulieren, bis es beendet wird.</translation>
    </message>
    <message>
        <source>Where it listens (default: any free one).</source>
        <translation>Der Port (Standard: ein beliebiger freier).</translation>
    </message>
    <message>
        <source>The shop&apos;s currency.</source>
        <translation>Die Währung des Geschäfts.</translation>
    </message>
    <message>
        <source>pays, declined, cancels or waits.</source>
        <translation>pays, declined, cancels oder waits.</translation>
    </message>
    <message>
        <source>How long the customer takes.</source>
        <translation>Wie lange der Kunde braucht.</translation>
    </message>
    <message>
        <source>What the customer adds, if the shop takes tips.</source>
        <translation>Was der Kunde dazugibt, falls das Geschäft Trinkgeld annimmt.</translation>
    </message>
    <message>
        <source>The most that the card pays.</source>
        <translation>Was die Karte höchstens zahlt.</translation>
    </message>
    <message>
        <source>A habit of some real terminals. It may be repeated.</source>
        <translation>Eine Eigenheit mancher echter Terminals. Mehrfach möglich.</translation>
    </message>
    <message>
        <source>Set this till&apos;s scale.</source>
        <translation>Die Waage dieser Kasse festlegen.</translation>
    </message>
    <message>
        <source>The port&apos;s speed.</source>
        <translation>Die Geschwindigkeit des Anschlusses.</translation>
    </message>
    <message>
        <source>What a Toledo scale weighs in: kg or lb.</source>
        <translation>Worin eine Toledo-Waage wiegt: kg oder lb.</translation>
    </message>
    <message>
        <source>Give the steady weight on the scale.</source>
        <translation>Das ruhige Gewicht auf der Waage ausgeben.</translation>
    </message>
    <message>
        <source>The scale does not answer. Check its cable, its protocol and its speed.</source>
        <translation>Die Waage antwortet nicht. Prüfen Sie Kabel, Protokoll und Geschwindigkeit.</translation>
    </message>
    <message>
        <source>%1 cannot be opened (%2).</source>
        <translation>%1 lässt sich nicht öffnen (%2).</translation>
    </message>
    <message>
        <source>The scale&apos;s answer could not be understood. Check its protocol.</source>
        <translation>Die Antwort der Waage war unverständlich. Prüfen Sie das Protokoll.</translation>
    </message>
    <message>
        <source>The card terminal has rejected the till&apos;s message. Check the terminal&apos;s id and the shared key in Settings.</source>
        <translation>Das Kartenterminal hat die Nachricht der Kasse abgewiesen. Prüfen Sie in den Einstellungen die Kennung des Terminals und den gemeinsamen Schlüssel.</translation>
    </message>
    <message>
        <source>The terminal is working…</source>
        <translation>Das Terminal arbeitet…</translation>
    </message>
    <message>
        <source>Waiting for the card…</source>
        <translation>Warten auf die Karte…</translation>
    </message>
    <message>
        <source>Another terminal now answers at that address.</source>
        <translation>Unter dieser Adresse antwortet jetzt ein anderes Terminal.</translation>
    </message>
    <message>
        <source>It broke off, and the terminal says that it did not go through.</source>
        <translation>Die Verbindung riss ab, und laut Terminal ist der Vorgang nicht erfolgt.</translation>
    </message>
    <message>
        <source>The customer is using the terminal…</source>
        <translation>Der Kunde bedient das Terminal…</translation>
    </message>
    <message>
        <source>The terminal cannot say what became of it.</source>
        <translation>Das Terminal kann nicht sagen, was daraus geworden ist.</translation>
    </message>
    <message>
        <source>The terminal gave no total.</source>
        <translation>Das Terminal hat keine Summe genannt.</translation>
    </message>
    <message>
        <source>It was cancelled.</source>
        <translation>Der Vorgang wurde abgebrochen.</translation>
    </message>
    <message>
        <source>The card terminal is busy. Finish what it shows, and try again.</source>
        <translation>Das Kartenterminal ist beschäftigt. Beenden Sie, was es anzeigt, und versuchen Sie es erneut.</translation>
    </message>
    <message>
        <source>The terminal cannot reach the bank.</source>
        <translation>Das Terminal erreicht die Bank nicht.</translation>
    </message>
    <message>
        <source>The card was declined (%1).</source>
        <translation>Die Karte wurde abgelehnt (%1).</translation>
    </message>
    <message>
        <source>The terminal refused it (%1).</source>
        <translation>Das Terminal hat abgelehnt (%1).</translation>
    </message>
    <message>
        <source>The card terminal&apos;s answer could not be understood.</source>
        <translation>Die Antwort des Kartenterminals war unverständlich.</translation>
    </message>
    <message>
        <source>The terminal&apos;s last result is for another amount.</source>
        <translation>Das letzte Ergebnis des Terminals lautet auf einen anderen Betrag.</translation>
    </message>
    <message>
        <source>This computer&apos;s TLS library cannot make a certificate.</source>
        <translation>Die TLS-Bibliothek dieses Computers kann kein Zertifikat erzeugen.</translation>
    </message>
    <message>
        <source>A terminal is zvt or adyen.</source>
        <translation>Ein Terminal ist zvt oder adyen.</translation>
    </message>
    <message>
        <source>The port %1 is in use.</source>
        <translation>Der Port %1 ist belegt.</translation>
    </message>
    <message>
        <source>The till stopped waiting for the terminal.</source>
        <translation>Die Kasse hat nicht weiter auf das Terminal gewartet.</translation>
    </message>
    <message>
        <source>The card terminal has stopped answering.</source>
        <translation>Das Kartenterminal antwortet nicht mehr.</translation>
    </message>
    <message>
        <source>The card terminal at %1 does not answer. Check that it is on, and on the shop&apos;s network.</source>
        <translation>Das Kartenterminal unter %1 antwortet nicht. Prüfen Sie, ob es eingeschaltet und im Netz des Geschäfts ist.</translation>
    </message>
    <message>
        <source>The card terminal did not set up an encrypted connection.</source>
        <translation>Das Kartenterminal hat keine verschlüsselte Verbindung aufgebaut.</translation>
    </message>
    <message>
        <source>it is for %1</source>
        <translation>es gilt für %1</translation>
    </message>
    <message>
        <source>The card terminal&apos;s certificate is not trusted (%1). Check the terminal&apos;s id and the root certificate in Settings.</source>
        <translation>Dem Zertifikat des Kartenterminals wird nicht vertraut (%1). Prüfen Sie in den Einstellungen die Kennung des Terminals und das Stammzertifikat.</translation>
    </message>
    <message>
        <source>Asking the bank…</source>
        <translation>Anfrage bei der Bank…</translation>
    </message>
    <message>
        <source>The card can be taken out.</source>
        <translation>Die Karte kann entnommen werden.</translation>
    </message>
    <message>
        <source>Wrong PIN. The customer can try again.</source>
        <translation>Falsche PIN. Der Kunde kann es erneut versuchen.</translation>
    </message>
    <message>
        <source>The card terminal has turned the till away (code %1). Check its password in Settings.</source>
        <translation>Das Kartenterminal hat die Kasse abgewiesen (Code %1). Prüfen Sie sein Passwort in den Einstellungen.</translation>
    </message>
    <message>
        <source>This terminal cannot be stopped from here. Press its red key.</source>
        <translation>Dieses Terminal lässt sich von hier nicht stoppen. Drücken Sie seine rote Taste.</translation>
    </message>
    <message>
        <source>The card terminal does not work in this shop&apos;s currency.</source>
        <translation>Das Kartenterminal arbeitet nicht in der Währung dieses Geschäfts.</translation>
    </message>
    <message>
        <source>The terminal says that this payment has been reversed already.</source>
        <translation>Laut Terminal wurde diese Zahlung bereits storniert.</translation>
    </message>
    <message>
        <source>The card could not be read.</source>
        <translation>Die Karte ließ sich nicht lesen.</translation>
    </message>
    <message>
        <source>The card has expired.</source>
        <translation>Die Karte ist abgelaufen.</translation>
    </message>
    <message>
        <source>That is more than the terminal can take.</source>
        <translation>Das ist mehr, als das Terminal annehmen kann.</translation>
    </message>
    <message>
        <source>The terminal answered with another amount, so the till turned that down.</source>
        <translation>Das Terminal antwortete mit einem anderen Betrag, daher hat die Kasse abgelehnt.</translation>
    </message>
    <message>
        <source>The scale cannot weigh in &quot;%1&quot;. Type the weight.</source>
        <translation>Die Waage kann nicht in „%1“ wiegen. Geben Sie das Gewicht ein.</translation>
    </message>
    <message>
        <source>The scale does not answer. Type the weight.</source>
        <translation>Die Waage antwortet nicht. Geben Sie das Gewicht ein.</translation>
    </message>
    <message>
        <source>The scale reports a fault. Type the weight.</source>
        <translation>Die Waage meldet einen Fehler. Geben Sie das Gewicht ein.</translation>
    </message>
    <message>
        <source>The scale is below zero. Empty it, and set it to zero.</source>
        <translation>Die Waage steht unter null. Leeren Sie sie und stellen Sie sie auf null.</translation>
    </message>
    <message>
        <source>That is too heavy for the scale. Weigh it in parts.</source>
        <translation>Das ist zu schwer für die Waage. Wiegen Sie es in Teilen.</translation>
    </message>
    <message>
        <source>The scale is moving…</source>
        <translation>Die Waage ist in Bewegung…</translation>
    </message>
    <message>
        <source>Put it on the scale.</source>
        <translation>Legen Sie die Ware auf die Waage.</translation>
    </message>
    <message>
        <source>That is still the last item&apos;s weight. Empty the scale first.</source>
        <translation>Das ist noch das Gewicht des letzten Artikels. Leeren Sie zuerst die Waage.</translation>
    </message>
    <message>
        <source>That weighs no more than its packaging.</source>
        <translation>Das wiegt nicht mehr als seine Verpackung.</translation>
    </message>
    <message>
        <source>Another till has refunded part of this sale meanwhile.</source>
        <translation>Eine andere Kasse hat inzwischen einen Teil dieses Verkaufs erstattet.</translation>
    </message>
    <message>
        <source>Tare</source>
        <translation>Tara</translation>
    </message>
    <message>
        <source>Broken-off payment taken as paid</source>
        <translation>Abgerissene Zahlung als bezahlt gewertet</translation>
    </message>
    <message>
        <source>Check a card refund of %1</source>
        <translation>Kartenerstattung über %1 prüfen</translation>
    </message>
    <message>
        <source>Check a card payment of %1</source>
        <translation>Kartenzahlung über %1 prüfen</translation>
    </message>
    <message>
        <source>Till %1 asked its terminal for it on %2, and the terminal could not say what became of it.</source>
        <translation>Kasse %1 hat sie am %2 an ihr Terminal gesendet, und das Terminal konnte nicht sagen, was daraus wurde.</translation>
    </message>
    <message>
        <source>Nobody has said yet whether it went through.</source>
        <translation>Noch hat niemand gesagt, ob sie erfolgt ist.</translation>
    </message>
    <message>
        <source>%1 said that it went through.</source>
        <translation>Laut %1 ist sie erfolgt.</translation>
    </message>
    <message>
        <source>%1 said that it did not go through.</source>
        <translation>Laut %1 ist sie nicht erfolgt.</translation>
    </message>
    <message>
        <source>Look for it in the terminal&apos;s list or on your card statement. If that says otherwise, put it right with the customer on the terminal itself.</source>
        <translation>Suchen Sie sie in der Liste des Terminals oder in Ihrer Kartenabrechnung. Steht dort etwas anderes, bringen Sie es mit dem Kunden am Terminal selbst in Ordnung.</translation>
    </message>
    <message>
        <source>A card refund of %1 has no receipt</source>
        <translation>Eine Kartenerstattung über %1 hat keinen Bon</translation>
    </message>
    <message>
        <source>A card payment of %1 has no sale</source>
        <translation>Eine Kartenzahlung über %1 hat keinen Verkauf</translation>
    </message>
    <message>
        <source>The terminal of till %1 made it on %2, with the reference %3, and the till could not record it. Record it now with a card by hand, or undo it on the terminal itself.</source>
        <translation>Das Terminal von Kasse %1 hat sie am %2 mit der Referenz %3 ausgeführt, und die Kasse konnte sie nicht erfassen. Erfassen Sie sie jetzt mit Karte von Hand, oder machen Sie sie am Terminal selbst rückgängig.</translation>
    </message>
    <message>
        <source>Till %1 and its card terminal differ</source>
        <translation>Kasse %1 und ihr Kartenterminal weichen ab</translation>
    </message>
    <message>
        <source>Compare the terminal&apos;s list with the shift&apos;s receipts. A card may have been taken or refunded on the terminal alone, or the terminal may have ended its day by itself.</source>
        <translation>Vergleichen Sie die Liste des Terminals mit den Bons der Schicht. Vielleicht wurde eine Karte nur am Terminal belastet oder erstattet, oder das Terminal hat selbst einen Kassenschnitt gemacht.</translation>
    </message>
    <message>
        <source>One card payment of %1 is on two receipts</source>
        <translation>Eine Kartenzahlung über %1 steht auf zwei Bons</translation>
    </message>
    <message>
        <source>The terminal made it once, and these receipts have it: %1. Their till was restored or copied in the middle of the payment. Refund one of them with a card by hand, and pay nothing back.</source>
        <translation>Das Terminal hat sie einmal ausgeführt, und diese Bons enthalten sie: %1. Ihre Kasse wurde mitten in der Zahlung wiederhergestellt oder kopiert. Erstatten Sie einen davon mit Karte von Hand, und zahlen Sie nichts zurück.</translation>
    </message>
    <message>
        <source>A scale is toledo, nci or cas.</source>
        <translation>Eine Waage ist toledo, nci oder cas.</translation>
    </message>
    <message>
        <source>Type the scale&apos;s port, such as /dev/ttyUSB0.</source>
        <translation>Geben Sie den Anschluss der Waage ein, etwa /dev/ttyUSB0.</translation>
    </message>
    <message>
        <source>A scale&apos;s speed is 1200, 2400, 4800, 9600, 19200 or 38400.</source>
        <translation>Die Geschwindigkeit einer Waage ist 1200, 2400, 4800, 9600, 19200 oder 38400.</translation>
    </message>
    <message>
        <source>A scale weighs in kg or lb.</source>
        <translation>Eine Waage wiegt in kg oder lb.</translation>
    </message>
    <message>
        <source>change the scale</source>
        <translation>die Waage ändern</translation>
    </message>
    <message>
        <source>The card terminal has not finished with a payment. Settle that first.</source>
        <translation>Das Kartenterminal hat eine Zahlung noch nicht abgeschlossen. Klären Sie diese zuerst.</translation>
    </message>
    <message>
        <source>By hand</source>
        <translation>Von Hand</translation>
    </message>
    <message>
        <source>Weight typed</source>
        <translation>Gewicht von Hand</translation>
    </message>
    <message>
        <source>Card terminal</source>
        <translation>Kartenterminal</translation>
    </message>
    <message>
        <source>Through the till</source>
        <translation>Über die Kasse</translation>
    </message>
    <message>
        <source>The terminal did not end its day.</source>
        <translation>Das Terminal hat keinen Kassenschnitt gemacht.</translation>
    </message>
    <message>
        <source>The terminal&apos;s total</source>
        <translation>Summe des Terminals</translation>
    </message>
    <message>
        <source>The terminal was never asked.</source>
        <translation>Das Terminal wurde nie gefragt.</translation>
    </message>
    <message>
        <source>Asking the terminal what happened…</source>
        <translation>Das Terminal wird gefragt, was geschehen ist…</translation>
    </message>
    <message>
        <source>The terminal&apos;s last payment belongs to another sale.</source>
        <translation>Die letzte Zahlung des Terminals gehört zu einem anderen Verkauf.</translation>
    </message>
    <message>
        <source>This till has no card terminal. A manager can set one up.</source>
        <translation>Diese Kasse hat kein Kartenterminal. Ein Manager kann eines einrichten.</translation>
    </message>
    <message>
        <source>A card has paid part of the basket, and that could not be given back. %1 Finish the sale in the till&apos;s window.</source>
        <translation>Eine Karte hat einen Teil des Warenkorbs bezahlt, und das ließ sich nicht zurückgeben. %1 Schließen Sie den Verkauf im Fenster der Kasse ab.</translation>
    </message>
    <message>
        <source>What a card had paid has been given back.</source>
        <translation>Was eine Karte bezahlt hatte, wurde zurückgegeben.</translation>
    </message>
    <message>
        <source>Nothing is left for the terminal to take.</source>
        <translation>Für das Terminal bleibt nichts zu kassieren.</translation>
    </message>
    <message>
        <source>Nothing of this goes back to a card.</source>
        <translation>Nichts davon geht auf eine Karte zurück.</translation>
    </message>
    <message>
        <source>Look at the terminal&apos;s screen, or print its last slip or its list. If it shows an approved refund or reversal of %1 from about %2, it went through. Do not refund it again.</source>
        <translation>Sehen Sie auf die Anzeige des Terminals, oder drucken Sie seinen letzten Beleg oder seine Liste. Steht dort eine genehmigte Gutschrift oder ein Storno über %1 von etwa %2, ist es erfolgt. Erstatten Sie nicht noch einmal.</translation>
    </message>
    <message>
        <source>Look at the terminal&apos;s screen, or print its last slip or its list. If it shows an approved payment of %1 from about %2, it went through. Do not charge the card again.</source>
        <translation>Sehen Sie auf die Anzeige des Terminals, oder drucken Sie seinen letzten Beleg oder seine Liste. Steht dort eine genehmigte Zahlung über %1 von etwa %2, ist sie erfolgt. Belasten Sie die Karte nicht noch einmal.</translation>
    </message>
    <message>
        <source>It has reported %1.</source>
        <translation>Es hat %1 gemeldet.</translation>
    </message>
    <message>
        <source>The card has paid only %1 of %2.</source>
        <translation>Die Karte hat nur %1 von %2 bezahlt.</translation>
    </message>
    <message>
        <source>No payment is in doubt.</source>
        <translation>Keine Zahlung ist unklar.</translation>
    </message>
    <message>
        <source>Its basket is no longer there.</source>
        <translation>Der Warenkorb dazu ist nicht mehr da.</translation>
    </message>
    <message>
        <source>The terminal has paid back %1, but the refund could not be recorded. %2 Do not pay it back again. A manager will find it under To review.</source>
        <translation>Das Terminal hat %1 zurückgezahlt, aber die Erstattung ließ sich nicht erfassen. %2 Zahlen Sie nicht noch einmal zurück. Ein Manager findet es unter „Zu klären“.</translation>
    </message>
    <message>
        <source>The terminal has charged %1, but the sale could not be recorded. %2 Do not charge it again. A manager will find it under To review.</source>
        <translation>Das Terminal hat %1 abgebucht, aber der Verkauf ließ sich nicht erfassen. %2 Buchen Sie nicht noch einmal ab. Ein Manager findet es unter „Zu klären“.</translation>
    </message>
    <message>
        <source>The card terminal has not ended its day. %1 Its next end of day will cover this shift too.</source>
        <translation>Das Kartenterminal hat keinen Kassenschnitt gemacht. %1 Sein nächster umfasst auch diese Schicht.</translation>
    </message>
    <message>
        <source>The card terminal agrees, with %1.</source>
        <translation>Das Kartenterminal stimmt mit %1 überein.</translation>
    </message>
    <message>
        <source>The card terminal has %1, and the till has put %2 through it.</source>
        <translation>Das Kartenterminal hat %1, und die Kasse hat %2 darüber abgewickelt.</translation>
    </message>
    <message>
        <source>Type the terminal&apos;s name or IP address, such as 192.168.1.40:%1.</source>
        <translation>Geben Sie den Namen oder die IP-Adresse des Terminals ein, etwa 192.168.1.40:%1.</translation>
    </message>
    <message>
        <source>A ZVT terminal&apos;s password has six digits.</source>
        <translation>Das Passwort eines ZVT-Terminals hat sechs Ziffern.</translation>
    </message>
    <message>
        <source>Type the terminal&apos;s id: its model and serial number, such as V400m-123456789.</source>
        <translation>Geben Sie die Kennung des Terminals ein: Modell und Seriennummer, etwa V400m-123456789.</translation>
    </message>
    <message>
        <source>Give the shared key&apos;s identifier, version and passphrase, as they are set for this terminal at Adyen.</source>
        <translation>Geben Sie Kennung, Version und Passphrase des gemeinsamen Schlüssels an, wie sie bei Adyen für dieses Terminal hinterlegt sind.</translation>
    </message>
    <message>
        <source>Choose the file of Adyen&apos;s root certificate for terminals.</source>
        <translation>Wählen Sie die Datei mit Adyens Stammzertifikat für Terminals.</translation>
    </message>
    <message>
        <source>change the card terminal</source>
        <translation>das Kartenterminal ändern</translation>
    </message>
    <message>
        <source>%1 holds no certificate.</source>
        <translation>%1 enthält kein Zertifikat.</translation>
    </message>
    <message>
        <source>This till has been restored from a backup, and its server may have that receipt already. Let it sync, and then ask the terminal again.</source>
        <translation>Diese Kasse wurde aus einer Sicherung wiederhergestellt, und ihr Server hat diesen Bon vielleicht schon. Lassen Sie sie synchronisieren und fragen Sie dann das Terminal erneut.</translation>
    </message>
    <message>
        <source>Tare %1</source>
        <translation>Tara %1</translation>
    </message>
    <message>
        <source>1 was marked as reviewed.</source>
        <translation>1 wurde als geprüft markiert.</translation>
    </message>
    <message>
        <source>%L1 were marked as reviewed.</source>
        <translation>%L1 wurden als geprüft markiert.</translation>
    </message>
    <message>
        <source>1 row was written to %2.</source>
        <translation>1 Zeile wurde in %2 geschrieben.</translation>
    </message>
    <message>
        <source>%L1 rows were written to %2.</source>
        <translation>%L1 Zeilen wurden in %2 geschrieben.</translation>
    </message>
    <message>
        <source>The file gives no tax, and the shop has no usual one. 1 product would sell untaxed.</source>
        <translation>Die Datei nennt keine Steuer, und das Geschäft hat keine übliche. 1 Artikel würde ohne Steuer verkauft.</translation>
    </message>
    <message>
        <source>The file gives no tax, and the shop has no usual one. %L1 products would sell untaxed.</source>
        <translation>Die Datei nennt keine Steuer, und das Geschäft hat keine übliche. %L1 Artikel würden ohne Steuer verkauft.</translation>
    </message>
    <message>
        <source>1 more problem is not listed.</source>
        <translation>1 weiteres Problem ist nicht aufgeführt.</translation>
    </message>
    <message>
        <source>%L1 more problems are not listed.</source>
        <translation>%L1 weitere Probleme sind nicht aufgeführt.</translation>
    </message>
    <message>
        <source>1 modifier was left out. Each needs a name, a price of at least zero, and a set with fewer than 200 others.</source>
        <translation>1 Extra wurde ausgelassen. Jedes braucht einen Namen, einen Preis ab null und eine Gruppe mit weniger als 200 anderen.</translation>
    </message>
    <message>
        <source>%L1 modifiers were left out. Each needs a name, a price of at least zero, and a set with fewer than 200 others.</source>
        <translation>%L1 Extras wurden ausgelassen. Jedes braucht einen Namen, einen Preis ab null und eine Gruppe mit weniger als 200 anderen.</translation>
    </message>
    <message>
        <source>This row has 1 more problem.</source>
        <translation>Diese Zeile hat 1 weiteres Problem.</translation>
    </message>
    <message>
        <source>This row has %L1 more problems.</source>
        <translation>Diese Zeile hat %L1 weitere Probleme.</translation>
    </message>
    <message>
        <source>1 row only groups its variants, which came in one by one.</source>
        <translation>1 Zeile fasst nur ihre Varianten zusammen, die einzeln übernommen wurden.</translation>
    </message>
    <message>
        <source>%L1 rows only group their variants, which came in one by one.</source>
        <translation>%L1 Zeilen fassen nur ihre Varianten zusammen, die einzeln übernommen wurden.</translation>
    </message>
    <message>
        <source>1 grouped or external product was left out, since a till cannot sell it.</source>
        <translation>1 gruppierter oder externer Artikel wurde ausgelassen, da eine Kasse ihn nicht verkaufen kann.</translation>
    </message>
    <message>
        <source>%L1 grouped or external products were left out, since a till cannot sell them.</source>
        <translation>%L1 gruppierte oder externe Artikel wurden ausgelassen, da eine Kasse sie nicht verkaufen kann.</translation>
    </message>
    <message>
        <source>1 row was left out because it is archived, a draft or not for sale.</source>
        <translation>1 Zeile wurde ausgelassen, weil sie archiviert, ein Entwurf oder nicht verkäuflich ist.</translation>
    </message>
    <message>
        <source>%L1 rows were left out because they are archived, drafts or not for sale.</source>
        <translation>%L1 Zeilen wurden ausgelassen, weil sie archiviert, Entwürfe oder nicht verkäuflich sind.</translation>
    </message>
    <message>
        <source>1 row was passed over, since it only adds an image or a part to another product.</source>
        <translation>1 Zeile wurde übergangen, da sie einem anderen Artikel nur ein Bild oder einen Teil hinzufügt.</translation>
    </message>
    <message>
        <source>%L1 rows were passed over, since they only add an image or a part to another product.</source>
        <translation>%L1 Zeilen wurden übergangen, da sie einem anderen Artikel nur ein Bild oder einen Teil hinzufügen.</translation>
    </message>
    <message>
        <source>1 row was passed over as a total.</source>
        <translation>1 Zeile wurde als Summe übergangen.</translation>
    </message>
    <message>
        <source>%L1 rows were passed over as totals.</source>
        <translation>%L1 Zeilen wurden als Summen übergangen.</translation>
    </message>
    <message>
        <source>1 product came in at its offer price, which stays until you change it.</source>
        <translation>1 Artikel wurde zum Angebotspreis übernommen, der gilt, bis Sie ihn ändern.</translation>
    </message>
    <message>
        <source>%L1 products came in at their offer price, which stays until you change it.</source>
        <translation>%L1 Artikel wurden zum Angebotspreis übernommen, der gilt, bis Sie ihn ändern.</translation>
    </message>
    <message>
        <source>1 row is a modifier, such as an extra topping, and not a product.</source>
        <translation>1 Zeile ist ein Extra, etwa ein zusätzlicher Belag, und kein Artikel.</translation>
    </message>
    <message>
        <source>%L1 rows are modifiers, such as an extra topping, and not products.</source>
        <translation>%L1 Zeilen sind Extras, etwa ein zusätzlicher Belag, und keine Artikel.</translation>
    </message>
    <message>
        <source>1 product has another SKU than in the file, since the shop uses that one for something else.</source>
        <translation>1 Artikel hat eine andere Artikelnr. als in der Datei, da das Geschäft sie anders verwendet.</translation>
    </message>
    <message>
        <source>%L1 products have another SKU than in the file, since the shop uses those for something else.</source>
        <translation>%L1 Artikel haben eine andere Artikelnr. als in der Datei, da das Geschäft sie anders verwendet.</translation>
    </message>
    <message>
        <source>The file replaces the stock level of 1 product. To keep the shop&apos;s levels, leave the stock column out.</source>
        <translation>Die Datei ersetzt den Bestand von 1 Artikel. Um die Bestände zu behalten, lassen Sie die Bestandsspalte weg.</translation>
    </message>
    <message>
        <source>The file replaces the stock level of %L1 products. To keep the shop&apos;s levels, leave the stock column out.</source>
        <translation>Die Datei ersetzt den Bestand von %L1 Artikeln. Um die Bestände zu behalten, lassen Sie die Bestandsspalte weg.</translation>
    </message>
    <message>
        <source>1 stock level was left as it is: the file repeats an earlier import, and the stock has moved since.</source>
        <translation>1 Bestand blieb unverändert: Die Datei wiederholt einen früheren Import, und der Bestand hat sich seither bewegt.</translation>
    </message>
    <message>
        <source>%L1 stock levels were left as they are: the file repeats an earlier import, and the stock has moved since.</source>
        <translation>%L1 Bestände blieben unverändert: Die Datei wiederholt einen früheren Import, und der Bestand hat sich seither bewegt.</translation>
    </message>
    <message>
        <source>Type some sizes or colours first.</source>
        <translation>Geben Sie zuerst Größen oder Farben ein.</translation>
    </message>
    <message>
        <source>1 product was given a barcode.</source>
        <translation>1 Artikel hat einen Barcode erhalten.</translation>
    </message>
    <message>
        <source>%L1 products were given a barcode.</source>
        <translation>%L1 Artikel haben einen Barcode erhalten.</translation>
    </message>
    <message>
        <source>1 price was changed.</source>
        <translation>1 Preis wurde geändert.</translation>
    </message>
    <message>
        <source>%L1 prices were changed.</source>
        <translation>%L1 Preise wurden geändert.</translation>
    </message>
    <message>
        <source>1 price was put back.</source>
        <translation>1 Preis wurde zurückgesetzt.</translation>
    </message>
    <message>
        <source>%L1 prices were put back.</source>
        <translation>%L1 Preise wurden zurückgesetzt.</translation>
    </message>
    <message>
        <source>1 was left, since it has changed again.</source>
        <translation>1 blieb, da er sich erneut geändert hat.</translation>
    </message>
    <message>
        <source>%L1 were left, since they have changed again.</source>
        <translation>%L1 blieben, da sie sich erneut geändert haben.</translation>
    </message>
    <message>
        <source>1 was left, since it would have been nothing or too much.</source>
        <translation>1 blieb, da er null oder zu hoch geworden wäre.</translation>
    </message>
    <message>
        <source>%L1 were left, since they would have been nothing or too much.</source>
        <translation>%L1 blieben, da sie null oder zu hoch geworden wären.</translation>
    </message>
    <message>
        <source>1 thing to review</source>
        <translation>1 Punkt zu klären</translation>
    </message>
    <message>
        <source>%L1 things to review</source>
        <translation>%L1 Punkte zu klären</translation>
    </message>
    <message>
        <source>Conflicts and notices</source>
        <translation>Konflikte und Hinweise</translation>
    </message>
    <message>
        <source>1 product is running low</source>
        <translation>1 Artikel wird knapp</translation>
    </message>
    <message>
        <source>%L1 products are running low</source>
        <translation>%L1 Artikel werden knapp</translation>
    </message>
    <message>
        <source>1 transfer to take in</source>
        <translation>1 Umlagerung anzunehmen</translation>
    </message>
    <message>
        <source>%L1 transfers to take in</source>
        <translation>%L1 Umlagerungen anzunehmen</translation>
    </message>
    <message>
        <source>1 order is still to come</source>
        <translation>1 Bestellung steht noch aus</translation>
    </message>
    <message>
        <source>%L1 orders are still to come</source>
        <translation>%L1 Bestellungen stehen noch aus</translation>
    </message>
    <message>
        <source>1 notice in %2</source>
        <translation>1 Hinweis in %2</translation>
    </message>
    <message>
        <source>%L1 notices in %2</source>
        <translation>%L1 Hinweise in %2</translation>
    </message>
    <message>
        <source>It lacks 1 sale that this till has still to send.</source>
        <translation>Es fehlt 1 Verkauf, den diese Kasse noch senden muss.</translation>
    </message>
    <message>
        <source>It lacks %L1 sales that this till has still to send.</source>
        <translation>Es fehlen %L1 Verkäufe, die diese Kasse noch senden muss.</translation>
    </message>
    <message>
        <source>1 product has no cost, and counts as nothing.</source>
        <translation>1 Artikel hat keinen EK-Preis und zählt mit null.</translation>
    </message>
    <message>
        <source>%L1 products have no cost, and count as nothing.</source>
        <translation>%L1 Artikel haben keinen EK-Preis und zählen mit null.</translation>
    </message>
    <message>
        <source>1 label is in %2. Print it at its actual size.</source>
        <translation>1 Etikett steht in %2. Drucken Sie die Datei in Originalgröße.</translation>
    </message>
    <message>
        <source>%L1 labels are in %2. Print it at its actual size.</source>
        <translation>%L1 Etiketten stehen in %2. Drucken Sie die Datei in Originalgröße.</translation>
    </message>
    <message>
        <source>1 sale is on this till only.</source>
        <translation>1 Verkauf ist nur auf dieser Kasse.</translation>
    </message>
    <message>
        <source>%L1 sales are on this till only.</source>
        <translation>%L1 Verkäufe sind nur auf dieser Kasse.</translation>
    </message>
    <message>
        <source>%1 of this has not gone through the terminal. Refund that to the card by hand.</source>
        <translation>%1 davon ging nicht über das Terminal. Erstatten Sie das von Hand auf die Karte.</translation>
    </message>
    <message>
        <source>Ring one basket for each line of FILE or standard input.
Each receipt is printed once its sale is on disk. A basket looks like this, and needs only &quot;lines&quot;:
  {&quot;lines&quot;: [{&quot;sku&quot;: &quot;A1&quot;, &quot;qty&quot;: &quot;2&quot;, &quot;price&quot;: &quot;1.99&quot;, &quot;discount&quot;: &quot;10%&quot;}, {&quot;barcode&quot;: &quot;4006381333931&quot;}], &quot;discount&quot;: &quot;1.00&quot;, &quot;payments&quot;: [{&quot;method&quot;: &quot;card&quot;, &quot;amount&quot;: &quot;2.00&quot;}, {&quot;method&quot;: &quot;cash&quot;}]}</source>
        <translation>Für jede Zeile aus FILE oder der Standardeingabe einen Warenkorb buchen.
Jeder Bon wird ausgegeben, sobald sein Verkauf gespeichert ist. Ein Warenkorb sieht so aus und braucht nur &quot;lines&quot;:
  {&quot;lines&quot;: [{&quot;sku&quot;: &quot;A1&quot;, &quot;qty&quot;: &quot;2&quot;, &quot;price&quot;: &quot;1.99&quot;, &quot;discount&quot;: &quot;10%&quot;}, {&quot;barcode&quot;: &quot;4006381333931&quot;}], &quot;discount&quot;: &quot;1.00&quot;, &quot;payments&quot;: [{&quot;method&quot;: &quot;card&quot;, &quot;amount&quot;: &quot;2.00&quot;}, {&quot;method&quot;: &quot;cash&quot;}]}</translation>
    </message>
    <message>
        <source>The sync did not finish. %1; %L2 waiting.</source>
        <translation>Der Abgleich wurde nicht beendet. %1; %L2 ausstehend.</translation>
    </message>
    <message>
        <source>--%1 takes a whole number from 0 to %2.</source>
        <translation>--%1 erwartet eine ganze Zahl von 0 bis %2.</translation>
    </message>
    <message>
        <source>It must be at least %1.</source>
        <translation>Der kleinste erlaubte Wert ist %1.</translation>
    </message>
    <message>
        <source>It must be at most %1.</source>
        <translation>Der größte erlaubte Wert ist %1.</translation>
    </message>
    <message>
        <source>Type a whole number, such as 12.</source>
        <translation>Geben Sie eine ganze Zahl ein, etwa 12.</translation>
    </message>
    <message>
        <source>Type a number such as 12.5, with at most %1 decimals.</source>
        <translation>Geben Sie eine Zahl mit höchstens %1 Nachkommastellen ein.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not %2. %3</source>
        <translation>„%1“ ist ungültig; erwartet wird %2. %3</translation>
    </message>
    <message>
        <source>1 key</source>
        <translation>1 Taste</translation>
    </message>
    <message>
        <source>%L1 keys</source>
        <translation>%L1 Tasten</translation>
    </message>
    <message>
        <source>The sums that this till keeps for its reports were wrong, and will be made again.</source>
        <translation>Die Summen, die diese Kasse für ihre Berichte vorhält, waren falsch und werden neu gebildet.</translation>
    </message>
    <message>
        <source>The sums that this till keeps for its reports differ from its sales.</source>
        <translation>Die Summen, die diese Kasse für ihre Berichte vorhält, weichen von ihren Verkäufen ab.</translation>
    </message>
    <message>
        <source>1 sale or refund</source>
        <translation>1 Verkauf oder Erstattung</translation>
    </message>
    <message>
        <source>%L1 sales and refunds</source>
        <translation>%L1 Verkäufe und Erstattungen</translation>
    </message>
    <message>
        <source>1 shift record</source>
        <translation>1 Schichtbuchung</translation>
    </message>
    <message>
        <source>%L1 shift records</source>
        <translation>%L1 Schichtbuchungen</translation>
    </message>
    <message>
        <source>1 change to products</source>
        <translation>1 Artikeländerung</translation>
    </message>
    <message>
        <source>%L1 changes to products</source>
        <translation>%L1 Artikeländerungen</translation>
    </message>
    <message>
        <source>1 change to customers</source>
        <translation>1 Kundenänderung</translation>
    </message>
    <message>
        <source>%L1 changes to customers</source>
        <translation>%L1 Kundenänderungen</translation>
    </message>
    <message>
        <source>1 other change</source>
        <translation>1 sonstige Änderung</translation>
    </message>
    <message>
        <source>%L1 other changes</source>
        <translation>%L1 sonstige Änderungen</translation>
    </message>
    <message>
        <source>This till has still to send %1.</source>
        <translation>Diese Kasse muss noch %1 senden.</translation>
    </message>
    <message>
        <source>1 row of &quot;%1&quot; has been mended.</source>
        <translation>1 Zeile in „%1“ wurde repariert.</translation>
    </message>
    <message>
        <source>%L2 rows of &quot;%1&quot; have been mended.</source>
        <translation>%L2 Zeilen in „%1“ wurden repariert.</translation>
    </message>
    <message>
        <source>1 row of &quot;%1&quot; differs from the server&apos;s.</source>
        <translation>1 Zeile in „%1“ weicht vom Server ab.</translation>
    </message>
    <message>
        <source>%L2 rows of &quot;%1&quot; differ from the server&apos;s.</source>
        <translation>%L2 Zeilen in „%1“ weichen vom Server ab.</translation>
    </message>
    <message>
        <source>This till keeps 1 row of &quot;%1&quot; that the server lacks.</source>
        <translation>Diese Kasse behält 1 Zeile in „%1“, die dem Server fehlt.</translation>
    </message>
    <message>
        <source>This till keeps %L2 rows of &quot;%1&quot; that the server lacks.</source>
        <translation>Diese Kasse behält %L2 Zeilen in „%1“, die dem Server fehlen.</translation>
    </message>
    <message>
        <source>The server has not yet taken 1 change that was made here.</source>
        <translation>Der Server hat 1 Änderung dieser Kasse noch nicht übernommen.</translation>
    </message>
    <message>
        <source>The server has not yet taken %L1 changes that were made here.</source>
        <translation>Der Server hat %L1 Änderungen dieser Kasse noch nicht übernommen.</translation>
    </message>
    <message>
        <source>The log has no such cursor. The server may have been restored from a backup. Start again from /api/state.</source>
        <translation>Das Protokoll kennt diesen Cursor nicht. Der Server wurde vielleicht aus einer Sicherung wiederhergestellt. Beginnen Sie neu mit /api/state.</translation>
    </message>
    <message>
        <source>%1 cannot be written (%2). Choose another folder.</source>
        <translation>%1 kann nicht geschrieben werden (%2). Wählen Sie einen anderen Ordner.</translation>
    </message>
    <message>
        <source>Type a number first.</source>
        <translation>Geben Sie zuerst eine Zahl ein.</translation>
    </message>
    <message>
        <source>%1 needs a choice under &quot;%2&quot;.</source>
        <translation>Für %1 fehlt eine Auswahl unter „%2“.</translation>
    </message>
    <message>
        <source>Choose at most %1 under &quot;%2&quot;.</source>
        <translation>Wählen Sie unter „%2“ höchstens %1.</translation>
    </message>
    <message>
        <source>Saved on offers</source>
        <translation>Durch Aktionen gespart</translation>
    </message>
    <message>
        <source>%1 and %2</source>
        <translation>%1 und %2</translation>
    </message>
    <message>
        <source>Choose a day.</source>
        <translation>Wählen Sie einen Tag.</translation>
    </message>
    <message>
        <source>1 product has no SKU in the file, and gets one.</source>
        <translation>1 Artikel hat in der Datei keine Artikelnummer und erhält eine.</translation>
    </message>
    <message>
        <source>%L1 products have no SKU in the file, and each gets one.</source>
        <translation>%L1 Artikel haben in der Datei keine Artikelnummer und erhalten eine.</translation>
    </message>
    <message>
        <source>%1 or %2</source>
        <translation>%1 oder %2</translation>
    </message>
    <message>
        <source>%1 of %2 for %3.</source>
        <translation>%1 %2 für %3.</translation>
    </message>
</context>
<context>
    <name>QuestionSheet</name>
    <message>
        <source>Is this date right?</source>
        <translation>Stimmt dieses Datum?</translation>
    </message>
    <message>
        <source>Percent</source>
        <translation>Prozent</translation>
    </message>
    <message>
        <source>Amount</source>
        <translation>Betrag</translation>
    </message>
    <message>
        <source>Percent off</source>
        <translation>Rabatt in Prozent</translation>
    </message>
    <message>
        <source>Amount off</source>
        <translation>Rabattbetrag</translation>
    </message>
    <message>
        <source>Weight</source>
        <translation>Gewicht</translation>
    </message>
    <message>
        <source>Quantity</source>
        <translation>Menge</translation>
    </message>
    <message>
        <source>Price</source>
        <translation>Preis</translation>
    </message>
    <message>
        <source>This computer says that it is %1, which looks wrong for this till.

A sale keeps its date for ever. If this one is wrong, close this and set the computer&apos;s clock.</source>
        <translation>Laut diesem Computer ist jetzt %1. Das scheint für diese Kasse nicht zu stimmen.

Ein Verkauf behält sein Datum für immer. Ist es falsch, schließen Sie dieses Fenster und stellen Sie die Uhr des Computers.</translation>
    </message>
    <message>
        <source>The date is right</source>
        <translation>Das Datum stimmt</translation>
    </message>
    <message>
        <source>No discount</source>
        <translation>Kein Rabatt</translation>
    </message>
    <message>
        <source>Done</source>
        <translation>Fertig</translation>
    </message>
    <message>
        <source>New price, on every till</source>
        <translation>Neuer Preis, an allen Kassen</translation>
    </message>
    <message>
        <source>Is this the cash given?</source>
        <translation>Stimmt der Betrag?</translation>
    </message>
    <message>
        <source>Check the customer&apos;s age</source>
        <translation>Alter prüfen</translation>
    </message>
    <message>
        <source>Yes, take it</source>
        <translation>Ja, annehmen</translation>
    </message>
    <message>
        <source>Old enough</source>
        <translation>Alt genug</translation>
    </message>
    <message>
        <source>No, type it again</source>
        <translation>Nein, neu eingeben</translation>
    </message>
    <message>
        <source>Refuse those goods</source>
        <translation>Diese Waren ablehnen</translation>
    </message>
    <message>
        <source>What is the reason?</source>
        <translation>Aus welchem Grund?</translation>
    </message>
    <message>
        <source>Is this amount right?</source>
        <translation>Stimmt dieser Betrag?</translation>
    </message>
    <message>
        <source>It is right</source>
        <translation>Er stimmt</translation>
    </message>
    <message>
        <source>Take it unchecked?</source>
        <translation>Ungeprüft annehmen?</translation>
    </message>
    <message>
        <source>No, pay another way</source>
        <translation>Nein, anders bezahlen</translation>
    </message>
    <message>
        <source>Or type the weight, without packaging</source>
        <translation>Oder Gewicht ohne Verpackung eingeben</translation>
    </message>
    <message>
        <source>Take this weight</source>
        <translation>Dieses Gewicht nehmen</translation>
    </message>
</context>
<context>
    <name>RecoveryCodeScreen</name>
    <message>
        <source>Your recovery code</source>
        <translation>Ihr Wiederherstellungscode</translation>
    </message>
    <message>
        <source>This till&apos;s data is encrypted. If its key is ever lost, only this code opens it. Write it down and keep it somewhere safe, away from the till.</source>
        <translation>Die Daten dieser Kasse sind verschlüsselt. Geht der Schlüssel verloren, öffnet sie nur noch dieser Code. Schreiben Sie ihn auf und bewahren Sie ihn sicher auf, nicht bei der Kasse.</translation>
    </message>
    <message>
        <source>I have written it down</source>
        <translation>Ich habe ihn aufgeschrieben</translation>
    </message>
    <message>
        <source>Start selling</source>
        <translation>Verkauf starten</translation>
    </message>
    <message>
        <source>Open the back office</source>
        <translation>Verwaltung öffnen</translation>
    </message>
</context>
<context>
    <name>RefundSheet</name>
    <message>
        <source>Refund %1</source>
        <translation>%1 erstatten</translation>
    </message>
    <message>
        <source>One fewer</source>
        <translation>Eins weniger</translation>
    </message>
    <message>
        <source>Type the quantity</source>
        <translation>Menge eingeben</translation>
    </message>
    <message>
        <source>One more</source>
        <translation>Eins mehr</translation>
    </message>
    <message>
        <source>Put the goods back in stock</source>
        <translation>Ware zurück in den Bestand</translation>
    </message>
    <message>
        <source>Return everything</source>
        <translation>Alles zurücknehmen</translation>
    </message>
    <message>
        <source>Choose what is being returned</source>
        <translation>Retourenartikel wählen</translation>
    </message>
    <message>
        <source>Exchange for other goods</source>
        <translation>Gegen andere Ware tauschen</translation>
    </message>
    <message>
        <source>Take back %1</source>
        <translation>%1 zurücknehmen</translation>
    </message>
    <message>
        <source>As it was paid</source>
        <translation>Wie bezahlt</translation>
    </message>
    <message>
        <source>To a gift card</source>
        <translation>Auf Geschenkkarte</translation>
    </message>
    <message>
        <source>Credit for %1</source>
        <translation>Guthaben: %1</translation>
    </message>
    <message>
        <source>Asking…</source>
        <translation>Wird abgefragt…</translation>
    </message>
    <message>
        <source>Release it</source>
        <translation>Freigeben</translation>
    </message>
    <message>
        <source>By hand, not through the terminal</source>
        <translation>Von Hand, nicht über das Terminal</translation>
    </message>
</context>
<context>
    <name>ReportsScreen</name>
    <message>
        <source>By day</source>
        <translation>Nach Tag</translation>
    </message>
    <message>
        <source>By hour</source>
        <translation>Nach Stunde</translation>
    </message>
    <message>
        <source>By product</source>
        <translation>Nach Artikel</translation>
    </message>
    <message>
        <source>By category</source>
        <translation>Nach Kategorie</translation>
    </message>
    <message>
        <source>By tax</source>
        <translation>Nach Steuer</translation>
    </message>
    <message>
        <source>By tender</source>
        <translation>Nach Zahlart</translation>
    </message>
    <message>
        <source>By cashier</source>
        <translation>Nach Kassierer</translation>
    </message>
    <message>
        <source>Stock value</source>
        <translation>Bestandswert</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Export</translation>
    </message>
    <message>
        <source>No stock</source>
        <translation>Kein Bestand</translation>
    </message>
    <message>
        <source>No sales in these days</source>
        <translation>Keine Verkäufe in diesem Zeitraum</translation>
    </message>
    <message>
        <source>Receive or count some under Stock.</source>
        <translation>Buchen Sie unter „Bestand“ einen Eingang oder eine Zählung.</translation>
    </message>
    <message>
        <source>Choose a longer time above.</source>
        <translation>Wählen Sie oben einen längeren Zeitraum.</translation>
    </message>
    <message>
        <source>By offer</source>
        <translation>Nach Aktion</translation>
    </message>
    <message>
        <source>Owed and owing</source>
        <translation>Guthaben und Schulden</translation>
    </message>
    <message>
        <source>Who owes what</source>
        <translation>Offene Posten</translation>
    </message>
    <message>
        <source>Gift cards</source>
        <translation>Geschenkkarten</translation>
    </message>
    <message>
        <source>Nothing on that day</source>
        <translation>Nichts an diesem Tag</translation>
    </message>
    <message>
        <source>By store</source>
        <translation>Nach Filiale</translation>
    </message>
    <message>
        <source>By supplier</source>
        <translation>Nach Lieferant</translation>
    </message>
    <message>
        <source>By customer</source>
        <translation>Nach Kunde</translation>
    </message>
</context>
<context>
    <name>RestoreForm</name>
    <message>
        <source>Restore a backup</source>
        <translation>Sicherung wiederherstellen</translation>
    </message>
    <message>
        <source>This computer becomes the till that made the backup. If it has a server, the rest comes from there.</source>
        <translation>Dieser Computer wird zu der Kasse, von der die Sicherung stammt. Hat sie einen Server, kommt der Rest von dort.</translation>
    </message>
    <message>
        <source>Backup file</source>
        <translation>Sicherungsdatei</translation>
    </message>
    <message>
        <source>Evertill backups (*.backup)</source>
        <translation>Evertill-Sicherungen (*.backup)</translation>
    </message>
    <message>
        <source>That till&apos;s recovery code</source>
        <translation>Wiederherstellungscode jener Kasse</translation>
    </message>
    <message>
        <source>11 groups of 5 letters and digits</source>
        <translation>11 Gruppen zu je 5 Buchstaben und Ziffern</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>Zurück</translation>
    </message>
    <message>
        <source>Restore</source>
        <translation>Wiederherstellen</translation>
    </message>
</context>
<context>
    <name>ReviewDetail</name>
    <message>
        <source>If they are different things: a new SKU for the second</source>
        <translation>Falls es verschiedene sind: neue Artikelnr. für den zweiten</translation>
    </message>
    <message>
        <source>Keep both</source>
        <translation>Beide behalten</translation>
    </message>
    <message>
        <source>Try again</source>
        <translation>Erneut versuchen</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Export</translation>
    </message>
    <message>
        <source>Dismiss the notices</source>
        <translation>Hinweise verwerfen</translation>
    </message>
    <message>
        <source>Dismiss</source>
        <translation>Verwerfen</translation>
    </message>
    <message>
        <source>Show the receipt</source>
        <translation>Bon zeigen</translation>
    </message>
    <message>
        <source>Count it</source>
        <translation>Zählen</translation>
    </message>
</context>
<context>
    <name>ReviewScreen</name>
    <message>
        <source>To review</source>
        <translation>Zu klären</translation>
    </message>
    <message>
        <source>Dealt with</source>
        <translation>Erledigt</translation>
    </message>
    <message>
        <source>Clear the ticks</source>
        <translation>Auswahl aufheben</translation>
    </message>
    <message>
        <source>Tick all %1</source>
        <translation>Alle %1 wählen</translation>
    </message>
    <message>
        <source>Tick</source>
        <translation>Auswählen</translation>
    </message>
    <message>
        <source>No decisions yet</source>
        <translation>Noch keine Entscheidungen</translation>
    </message>
    <message>
        <source>Nothing to review</source>
        <translation>Nichts zu klären</translation>
    </message>
    <message>
        <source>When two tills change the same thing, or the server notices something odd, it shows here.</source>
        <translation>Wenn zwei Kassen dasselbe ändern oder dem Server etwas auffällt, steht es hier.</translation>
    </message>
</context>
<context>
    <name>SaleActions</name>
    <message>
        <source>Other item</source>
        <translation>Diverses</translation>
    </message>
    <message>
        <source>Customer</source>
        <translation>Kunde</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Notiz</translation>
    </message>
    <message>
        <source>Park</source>
        <translation>Parken</translation>
    </message>
    <message>
        <source>Recall (%1)</source>
        <translation>Abrufen (%1)</translation>
    </message>
    <message>
        <source>Recall</source>
        <translation>Abrufen</translation>
    </message>
    <message>
        <source>Payout</source>
        <translation>Auszahlung</translation>
    </message>
    <message>
        <source>Gift card</source>
        <translation>Geschenkkarte</translation>
    </message>
</context>
<context>
    <name>SaleScreen</name>
    <message>
        <source>Add product</source>
        <translation>Artikel anlegen</translation>
    </message>
    <message>
        <source>Set a PIN. Offline, a password works for one day, and a PIN for as long as it takes.</source>
        <translation>Legen Sie eine PIN fest. Offline gilt ein Passwort einen Tag, eine PIN so lange wie nötig.</translation>
    </message>
    <message>
        <source>Set a PIN</source>
        <translation>PIN festlegen</translation>
    </message>
    <message>
        <source>No shift is open. Count the float before the first sale.</source>
        <translation>Keine Schicht offen. Zählen Sie vor dem ersten Verkauf den Anfangsbestand.</translation>
    </message>
    <message>
        <source>Open shift</source>
        <translation>Schicht öffnen</translation>
    </message>
    <message>
        <source>Other item</source>
        <translation>Diverses</translation>
    </message>
</context>
<context>
    <name>SalesScreen</name>
    <message>
        <source>Refund or exchange</source>
        <translation>Erstatten / Umtauschen</translation>
    </message>
    <message>
        <source>Return without one</source>
        <translation>Retoure ohne Bon</translation>
    </message>
    <message>
        <source>No sales yet</source>
        <translation>Noch keine Verkäufe</translation>
    </message>
    <message>
        <source>No such receipt</source>
        <translation>Bon nicht gefunden</translation>
    </message>
    <message>
        <source>Sales from this till, and from the store&apos;s other tills, appear here.</source>
        <translation>Hier erscheinen die Verkäufe dieser Kasse und der anderen Kassen der Filiale.</translation>
    </message>
    <message>
        <source>Change the tender</source>
        <translation>Zahlungsart ändern</translation>
    </message>
    <message>
        <source>Ticket</source>
        <translation>Küchenbon</translation>
    </message>
    <message>
        <source>Scan a receipt, or search</source>
        <translation>Bon scannen oder suchen</translation>
    </message>
    <message>
        <source>Item, amount, name or day</source>
        <translation>Artikel, Betrag, Name, Tag</translation>
    </message>
    <message>
        <source>Invoice</source>
        <translation>Rechnung</translation>
    </message>
    <message>
        <source>Credit note</source>
        <translation>Stornorechnung</translation>
    </message>
    <message>
        <source>Not on this till</source>
        <translation>Nicht auf dieser Kasse</translation>
    </message>
    <message>
        <source>The server has every store&apos;s receipts, of any age.</source>
        <translation>Der Server hat die Bons aller Filialen, gleich wie alt.</translation>
    </message>
    <message>
        <source>Search by an item, a total, a customer, a cashier, a card&apos;s reference or a day. For another store&apos;s receipt, scan it or type its whole number.</source>
        <translation>Suchen Sie nach Artikel, Summe, Kunde, Kassierer, Kartenreferenz oder Tag. Einen Bon einer anderen Filiale scannen Sie, oder Sie geben seine ganze Nummer ein.</translation>
    </message>
    <message>
        <source>Ask the server</source>
        <translation>Server fragen</translation>
    </message>
    <message>
        <source>Asking…</source>
        <translation>Wird abgefragt…</translation>
    </message>
</context>
<context>
    <name>SavingSheet</name>
    <message>
        <source>Save as</source>
        <translation>Speichern unter</translation>
    </message>
    <message>
        <source>Open it</source>
        <translation>Öffnen</translation>
    </message>
    <message>
        <source>Done</source>
        <translation>Fertig</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Speichern</translation>
    </message>
</context>
<context>
    <name>ScaleFields</name>
    <message>
        <source>Scale</source>
        <translation>Waage</translation>
    </message>
    <message>
        <source>The scale&apos;s port</source>
        <translation>Anschluss der Waage</translation>
    </message>
    <message>
        <source>Baud</source>
        <translation>Baud</translation>
    </message>
    <message>
        <source>It weighs in kg</source>
        <translation>Sie wiegt in kg</translation>
    </message>
    <message>
        <source>It weighs in lb</source>
        <translation>Sie wiegt in lb</translation>
    </message>
    <message>
        <source>None</source>
        <comment>no scale</comment>
        <translation>Keine</translation>
    </message>
</context>
<context>
    <name>ScannerSheet</name>
    <message>
        <source>Test the scanner</source>
        <translation>Scanner testen</translation>
    </message>
    <message>
        <source>Scan a product, one of your receipts, and a label with a date. Nothing is added to the basket.

If nothing shows, set the scanner to act as a keyboard and to end each code with Enter.</source>
        <translation>Scannen Sie einen Artikel, einen Ihrer Bons und ein Etikett mit Datum. Es kommt nichts in den Warenkorb.

Erscheint nichts, stellen Sie den Scanner so ein, dass er als Tastatur arbeitet und jeden Code mit Enter beendet.</translation>
    </message>
</context>
<context>
    <name>SettingsCard</name>
    <message>
        <source>Saved.</source>
        <translation>Gespeichert.</translation>
    </message>
</context>
<context>
    <name>SetupScreen</name>
    <message>
        <source>Welcome to Evertill</source>
        <translation>Willkommen bei Evertill</translation>
    </message>
    <message>
        <source>The till that keeps selling when the network does not. How would you like to start?</source>
        <translation>Die Kasse, die weiterläuft, wenn das Netz ausfällt. Wie möchten Sie beginnen?</translation>
    </message>
    <message>
        <source>Set up a new shop</source>
        <translation>Neues Geschäft einrichten</translation>
    </message>
    <message>
        <source>Works alone at once. Add a server when you like.</source>
        <translation>Sofort startklar. Ein Server kann später dazukommen.</translation>
    </message>
    <message>
        <source>Join a server</source>
        <translation>Mit Server verbinden</translation>
    </message>
    <message>
        <source>Add this till to a shop that already has one.</source>
        <translation>Diese Kasse einem Geschäft mit Server hinzufügen.</translation>
    </message>
    <message>
        <source>Restore a backup</source>
        <translation>Sicherung wiederherstellen</translation>
    </message>
    <message>
        <source>Take the place of a till that has been lost.</source>
        <translation>Eine verlorene Kasse ersetzen.</translation>
    </message>
    <message>
        <source>Try a demo shop</source>
        <translation>Demo-Geschäft ausprobieren</translation>
    </message>
    <message>
        <source>A stocked grocery to play with. Nothing is kept.</source>
        <translation>Ein gefüllter Laden zum Testen. Nichts wird behalten.</translation>
    </message>
    <message>
        <source>This till needs its server</source>
        <translation>Diese Kasse braucht ihren Server</translation>
    </message>
    <message>
        <source>It belongs to a shop, and cannot sell until it has fetched that shop.</source>
        <translation>Sie gehört zu einem Geschäft und kann erst verkaufen, wenn sie dessen Daten geholt hat.</translation>
    </message>
    <message>
        <source>Try again</source>
        <translation>Erneut versuchen</translation>
    </message>
    <message>
        <source>Once the network and the server are back.</source>
        <translation>Sobald Netz und Server wieder da sind.</translation>
    </message>
    <message>
        <source>If the server has moved, or has a new certificate.</source>
        <translation>Wenn der Server umgezogen ist oder ein neues Zertifikat hat.</translation>
    </message>
    <message>
        <source>An owner makes an invitation on another till, under Tills. Scan it, paste it or type it here.</source>
        <translation>Ein Inhaber erstellt an einer anderen Kasse unter „Kassen“ eine Einladung. Scannen Sie sie, fügen Sie sie ein oder tippen Sie sie ab.</translation>
    </message>
</context>
<context>
    <name>Sheet</name>
    <message>
        <source>Close</source>
        <translation>Schließen</translation>
    </message>
</context>
<context>
    <name>ShiftScreen</name>
    <message>
        <source>Day before</source>
        <translation>Vortag</translation>
    </message>
    <message>
        <source>Day after</source>
        <translation>Folgetag</translation>
    </message>
    <message>
        <source>Reports</source>
        <translation>Berichte</translation>
    </message>
    <message>
        <source>Choose a shift to see its report. The open shift&apos;s figures stay hidden until a manager asks.</source>
        <translation>Wählen Sie eine Schicht, um ihren Bericht zu sehen. Die Zahlen der offenen Schicht bleiben verborgen, bis ein Manager sie abruft.</translation>
    </message>
    <message>
        <source>A shift is open</source>
        <translation>Eine Schicht ist offen</translation>
    </message>
    <message>
        <source>No shift is open</source>
        <translation>Keine Schicht offen</translation>
    </message>
    <message>
        <source>Close shift</source>
        <translation>Abschließen</translation>
    </message>
    <message>
        <source>Open shift</source>
        <translation>Schicht öffnen</translation>
    </message>
    <message>
        <source>Paid in</source>
        <translation>Einlage</translation>
    </message>
    <message>
        <source>Paid out</source>
        <translation>Entnahme</translation>
    </message>
    <message>
        <source>No sale</source>
        <translation>Nullbon</translation>
    </message>
    <message>
        <source>X report</source>
        <translation>X-Bericht</translation>
    </message>
    <message>
        <source>Day report</source>
        <translation>Tagesbericht</translation>
    </message>
    <message>
        <source>No shifts yet</source>
        <translation>Noch keine Schichten</translation>
    </message>
    <message>
        <source>The shifts of all the store&apos;s tills appear here.</source>
        <translation>Hier erscheinen die Schichten aller Kassen der Filiale.</translation>
    </message>
    <message>
        <source>Correct the count</source>
        <translation>Zählung berichtigen</translation>
    </message>
</context>
<context>
    <name>ShopSettingsCard</name>
    <message>
        <source>The shop, on every till</source>
        <translation>Das Geschäft, an allen Kassen</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Speichern</translation>
    </message>
    <message>
        <source>This store&apos;s address, for receipts</source>
        <translation>Adresse dieser Filiale, für Bons</translation>
    </message>
    <message>
        <source>Phone</source>
        <translation>Telefon</translation>
    </message>
    <message>
        <source>Tax number</source>
        <translation>Steuernummer</translation>
    </message>
    <message>
        <source>Last line of a receipt</source>
        <translation>Letzte Zeile des Bons</translation>
    </message>
    <message>
        <source>For example: Thank you</source>
        <translation>z. B. Vielen Dank</translation>
    </message>
    <message>
        <source>When this store&apos;s tills sync and check their day</source>
        <translation>Uhrzeit für Synchronisierung und Tagesprüfung der Filiale</translation>
    </message>
    <message>
        <source>Scale labels: your country, or your scale&apos;s own pattern</source>
        <translation>Waagenetiketten: Ihr Land oder das Muster Ihrer Waage</translation>
    </message>
    <message>
        <source>No scale</source>
        <translation>Keine Waage</translation>
    </message>
    <message>
        <source>A scale prints the weight or the price inside its barcode. A pattern such as 20IIIIIPPP.PP spells out the first 12 digits: I is the item&apos;s number, P the price and W the weight in kilograms.</source>
        <translation>Eine Waage druckt Gewicht oder Preis in ihren Barcode. Ein Muster wie 20IIIIIPPP.PP beschreibt die ersten 12 Ziffern: I ist die Nummer des Artikels, P der Preis und W das Gewicht in Kilogramm.</translation>
    </message>
    <message>
        <source>The shop&apos;s name</source>
        <translation>Name des Geschäfts</translation>
    </message>
    <message>
        <source>Prices include tax</source>
        <translation>Preise inkl. Steuer</translation>
    </message>
    <message>
        <source>Round an exact half of tax to the even coin</source>
        <translation>Steuer bei genau der Hälfte zur geraden Zahl runden</translation>
    </message>
    <message>
        <source>Round cash to the nearest</source>
        <translation>Barbeträge runden auf</translation>
    </message>
    <message>
        <source>For example: 0.05</source>
        <translation>z. B. 0,05</translation>
    </message>
    <message>
        <source>Minutes before an idle till locks; 0 for never</source>
        <translation>Minuten ohne Eingabe bis zur Sperre; 0 für nie</translation>
    </message>
    <message>
        <source>5, once there is more than one person</source>
        <translation>5, sobald es mehrere Personen gibt</translation>
    </message>
    <message>
        <source>Hours offline after which PINs stop working</source>
        <translation>Stunden offline, bis PINs nicht mehr gelten</translation>
    </message>
    <message>
        <source>Never</source>
        <translation>Nie</translation>
    </message>
    <message>
        <source>Hours offline after which sales are listed for audit</source>
        <translation>Stunden offline, bis Verkäufe ins Prüfprotokoll kommen</translation>
    </message>
    <message>
        <source>Postcode</source>
        <translation>Postleitzahl</translation>
    </message>
    <message>
        <source>Town or city</source>
        <translation>Ort</translation>
    </message>
    <message>
        <source>Country</source>
        <translation>Land</translation>
    </message>
    <message>
        <source>Write amounts and dates as in</source>
        <translation>Beträge und Daten schreiben wie in</translation>
    </message>
    <message>
        <source>Show whole amounts without decimals</source>
        <translation>Ganze Beträge ohne Dezimalen zeigen</translation>
    </message>
    <message>
        <source>When this store&apos;s business day starts</source>
        <translation>Wann der Geschäftstag dieser Filiale beginnt</translation>
    </message>
    <message>
        <source>Receipts</source>
        <translation>Bons</translation>
    </message>
    <message>
        <source>Payments</source>
        <translation>Zahlungen</translation>
    </message>
    <message>
        <source>Tax</source>
        <translation>Steuer</translation>
    </message>
    <message>
        <source>Amounts and dates</source>
        <translation>Beträge und Daten</translation>
    </message>
    <message>
        <source>The business day</source>
        <translation>Der Geschäftstag</translation>
    </message>
    <message>
        <source>Scales</source>
        <translation>Waagen</translation>
    </message>
    <message>
        <source>Locking and audit</source>
        <translation>Sperre und Prüfung</translation>
    </message>
    <message>
        <source>Logo</source>
        <translation>Logo</translation>
    </message>
    <message>
        <source>Pictures (*.jpg *.jpeg *.png *.JPG *.JPEG *.PNG)</source>
        <translation>Bilder (*.jpg *.jpeg *.png *.JPG *.JPEG *.PNG)</translation>
    </message>
    <message>
        <source>Remove it</source>
        <translation>Entfernen</translation>
    </message>
    <message>
        <source>Offer gift receipts, which have no prices</source>
        <translation>Geschenkbons ohne Preise anbieten</translation>
    </message>
    <message>
        <source>Take tips on cards</source>
        <translation>Trinkgeld per Karte annehmen</translation>
    </message>
    <message>
        <source>Most cashback with one sale</source>
        <translation>Höchste Bargeldauszahlung auf Karte je Verkauf</translation>
    </message>
    <message>
        <source>No cashback</source>
        <translation>Keine Auszahlung</translation>
    </message>
    <message>
        <source>A product&apos;s own deposit bears that product&apos;s tax</source>
        <translation>Das eigene Pfand eines Artikels trägt dessen Steuer</translation>
    </message>
    <message>
        <source>Gift cards, accounts and points</source>
        <translation>Geschenkkarten, Konten und Punkte</translation>
    </message>
    <message>
        <source>Sell gift cards</source>
        <translation>Geschenkkarten verkaufen</translation>
    </message>
    <message>
        <source>Months that a gift card lasts</source>
        <translation>Gültigkeit einer Geschenkkarte in Monaten</translation>
    </message>
    <message>
        <source>For ever</source>
        <translation>Unbegrenzt</translation>
    </message>
    <message>
        <source>Keep accounts and store credit for customers</source>
        <translation>Konten und Guthaben für Kunden führen</translation>
    </message>
    <message>
        <source>Points for each whole unit of money</source>
        <translation>Punkte je ganze Geldeinheit</translation>
    </message>
    <message>
        <source>No points</source>
        <translation>Keine Punkte</translation>
    </message>
    <message>
        <source>What a point is worth</source>
        <translation>Wert eines Punkts</translation>
    </message>
    <message>
        <source>Most that one card or customer can spend offline</source>
        <translation>Offline-Höchstbetrag je Karte oder Kunde</translation>
    </message>
    <message>
        <source>Without the internet</source>
        <translation>Ohne Internet</translation>
    </message>
    <message>
        <source>This store&apos;s tills share among themselves</source>
        <translation>Die Kassen dieser Filiale teilen untereinander</translation>
    </message>
    <message>
        <source>Over the store&apos;s own network, they then see each other&apos;s sales, stock and parked baskets, and keep copies of what is unsent. Each must have joined the server.</source>
        <translation>Über das Netz der Filiale sehen sie dann Verkäufe, Bestand und geparkte Warenkörbe der anderen und bewahren Kopien des Ungesendeten auf. Jede muss dem Server beigetreten sein.</translation>
    </message>
</context>
<context>
    <name>ShortcutList</name>
    <message>
        <source>Ctrl</source>
        <translation>Strg</translation>
    </message>
    <message>
        <source>Ins</source>
        <translation>Einfg</translation>
    </message>
    <message>
        <source>Del</source>
        <translation>Entf</translation>
    </message>
</context>
<context>
    <name>SignInScreen</name>
    <message>
        <source>An owner can set a new password with the recovery code that this till showed at set-up.</source>
        <translation>Ein Inhaber kann mit dem Wiederherstellungscode, den diese Kasse bei der Einrichtung angezeigt hat, ein neues Passwort festlegen.</translation>
    </message>
    <message>
        <source>Sign in to till %1.</source>
        <translation>An Kasse %1 anmelden.</translation>
    </message>
    <message>
        <source>Sign in</source>
        <translation>Anmelden</translation>
    </message>
    <message>
        <source>Recovery code</source>
        <translation>Wiederherstellungscode</translation>
    </message>
    <message>
        <source>Email</source>
        <translation>E-Mail</translation>
    </message>
    <message>
        <source>New password</source>
        <translation>Neues Passwort</translation>
    </message>
    <message>
        <source>Password</source>
        <translation>Passwort</translation>
    </message>
    <message>
        <source>Use a PIN</source>
        <translation>Mit PIN</translation>
    </message>
    <message>
        <source>Use a password</source>
        <translation>Mit Passwort</translation>
    </message>
    <message>
        <source>Forgotten password</source>
        <translation>Passwort vergessen</translation>
    </message>
    <message>
        <source>An owner can give you a new password under People, on any till that is online. Whoever runs the server can do so for an owner.</source>
        <translation>Ein Inhaber kann Ihnen unter „Personal“ ein neues Passwort geben, an jeder Kasse, die online ist. Für einen Inhaber kann das der Betreiber des Servers tun.</translation>
    </message>
    <message>
        <source>Leave the demo</source>
        <translation>Demo beenden</translation>
    </message>
    <message>
        <source>The demo&apos;s password is: %1</source>
        <translation>Das Passwort der Demo lautet: %1</translation>
    </message>
</context>
<context>
    <name>StatementSheet</name>
    <message>
        <source>Statement for %1</source>
        <translation>Auszug für %1</translation>
    </message>
    <message>
        <source>This month</source>
        <translation>Dieser Monat</translation>
    </message>
    <message>
        <source>Last month</source>
        <translation>Letzter Monat</translation>
    </message>
    <message>
        <source>All time</source>
        <translation>Gesamte Zeit</translation>
    </message>
</context>
<context>
    <name>StockJobPage</name>
    <message>
        <source>Receive a delivery</source>
        <translation>Lieferung annehmen</translation>
    </message>
    <message>
        <source>Count stock</source>
        <translation>Bestand zählen</translation>
    </message>
    <message>
        <source>Adjust stock</source>
        <translation>Bestand korrigieren</translation>
    </message>
    <message>
        <source>Send to a store</source>
        <translation>Umlagern</translation>
    </message>
    <message>
        <source>Take in a transfer</source>
        <translation>Umlagerung annehmen</translation>
    </message>
    <message>
        <source>Each product is set to what you count, as of when you last scanned it. The shop can go on selling. Products that you leave out stay as they are.</source>
        <translation>Jeder Artikel erhält die gezählte Menge, mit Stand seines letzten Scans. Der Verkauf kann weiterlaufen. Ausgelassene Artikel bleiben unverändert.</translation>
    </message>
    <message>
        <source>Found goods are added. For any other reason they are taken off.</source>
        <translation>Gefundene Ware wird zugebucht. Bei jedem anderen Grund wird abgebucht.</translation>
    </message>
    <message>
        <source>The shop has no other store yet. An owner opens one under Tills.</source>
        <translation>Das Geschäft hat noch keine weitere Filiale. Ein Inhaber eröffnet sie unter „Kassen“.</translation>
    </message>
    <message>
        <source>It leaves this store&apos;s stock now, and joins the other&apos;s when that takes it in.</source>
        <translation>Die Ware wird hier sofort abgebucht und der anderen Filiale zugebucht, sobald diese sie annimmt.</translation>
    </message>
    <message>
        <source>Choose a reason</source>
        <translation>Grund wählen</translation>
    </message>
    <message>
        <source>Choose a store</source>
        <translation>Filiale wählen</translation>
    </message>
    <message>
        <source>Supplier</source>
        <translation>Lieferant</translation>
    </message>
    <message>
        <source>Their reference, or a note</source>
        <translation>Lieferreferenz oder Notiz</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Notiz</translation>
    </message>
    <message>
        <source>Attach the delivery note</source>
        <translation>Lieferschein anhängen</translation>
    </message>
    <message>
        <source>No stock changes.</source>
        <translation>Der Bestand bleibt unverändert.</translation>
    </message>
    <message>
        <source>Discard it</source>
        <translation>Verwerfen</translation>
    </message>
    <message>
        <source>Discard this list</source>
        <translation>Liste verwerfen</translation>
    </message>
    <message>
        <source>Save %1 products</source>
        <translation>%1 Artikel speichern</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Speichern</translation>
    </message>
    <message>
        <source>Add a product</source>
        <translation>Artikel hinzufügen</translation>
    </message>
    <message>
        <source>Scan it, or search by name</source>
        <translation>Scannen oder nach Namen suchen</translation>
    </message>
    <message>
        <source>Nothing matches</source>
        <translation>Keine Treffer</translation>
    </message>
    <message>
        <source>Try the start of any word in the product&apos;s name, or its SKU.</source>
        <translation>Versuchen Sie den Anfang eines Worts aus dem Artikelnamen oder die Artikelnummer.</translation>
    </message>
    <message>
        <source>Scan the goods</source>
        <translation>Ware scannen</translation>
    </message>
    <message>
        <source>Each scan adds one. The list is kept until you save or discard it.</source>
        <translation>Jeder Scan zählt eins dazu. Die Liste bleibt erhalten, bis Sie sie speichern oder verwerfen.</translation>
    </message>
    <message>
        <source>Quantity</source>
        <translation>Menge</translation>
    </message>
    <message>
        <source>New cost</source>
        <translation>Neuer EK</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Entfernen</translation>
    </message>
    <message>
        <source>Reading the file…</source>
        <translation>Die Datei wird gelesen…</translation>
    </message>
    <message>
        <source>Save it if all has come, or correct a quantity. If you scan instead, only what you scan counts.</source>
        <translation>Speichern Sie, wenn alles gekommen ist, oder berichtigen Sie eine Menge. Wenn Sie scannen, zählt nur das Gescannte.</translation>
    </message>
    <message>
        <source>Receive %1</source>
        <translation>Eingang zu %1</translation>
    </message>
    <message>
        <source>Send back to a supplier</source>
        <translation>Zurück an einen Lieferanten</translation>
    </message>
    <message>
        <source>A stocktake is under way. When you save this list, it is added to what the other lists have counted.</source>
        <translation>Eine Inventur läuft. Beim Speichern wird diese Liste zu den anderen Listen addiert.</translation>
    </message>
    <message>
        <source>It leaves this store&apos;s stock, and the record shows what it cost.</source>
        <translation>Die Ware verlässt den Bestand dieser Filiale, und der Beleg zeigt, was sie gekostet hat.</translation>
    </message>
    <message>
        <source>They came as expected</source>
        <translation>Sie kamen wie erwartet</translation>
    </message>
    <message>
        <source>Send it all the same</source>
        <translation>Trotzdem senden</translation>
    </message>
    <message>
        <source>1 expected product has not been scanned. It counts as not having come.</source>
        <translation>1 erwarteter Artikel wurde nicht gescannt. Er gilt als nicht angekommen.</translation>
    </message>
    <message>
        <source>%L1 expected products have not been scanned. They count as not having come.</source>
        <translation>%L1 erwartete Artikel wurden nicht gescannt. Sie gelten als nicht angekommen.</translation>
    </message>
</context>
<context>
    <name>StockScreen</name>
    <message>
        <source>Running low</source>
        <translation>Wird knapp</translation>
    </message>
    <message>
        <source>Receive</source>
        <translation>Eingang</translation>
    </message>
    <message>
        <source>Count</source>
        <translation>Zählen</translation>
    </message>
    <message>
        <source>Adjust</source>
        <translation>Korrigieren</translation>
    </message>
    <message>
        <source>Send to a store</source>
        <translation>Umlagern</translation>
    </message>
    <message>
        <source>Stocktake</source>
        <translation>Inventur</translation>
    </message>
    <message>
        <source>Send back</source>
        <translation>Rückgabe</translation>
    </message>
    <message>
        <source>Records</source>
        <translation>Belege</translation>
    </message>
</context>
<context>
    <name>StocktakePage</name>
    <message>
        <source>All products</source>
        <translation>Alle Artikel</translation>
    </message>
    <message>
        <source>Differences</source>
        <translation>Differenzen</translation>
    </message>
    <message>
        <source>Start a stocktake</source>
        <translation>Inventur beginnen</translation>
    </message>
    <message>
        <source>Abandon</source>
        <translation>Verwerfen</translation>
    </message>
    <message>
        <source>Count here</source>
        <translation>Hier zählen</translation>
    </message>
    <message>
        <source>Finish</source>
        <translation>Abschließen</translation>
    </message>
    <message>
        <source>All that has been counted is dropped, and no stock changes.</source>
        <translation>Alles Gezählte wird verworfen, und kein Bestand ändert sich.</translation>
    </message>
    <message>
        <source>Nothing to list</source>
        <translation>Nichts aufzulisten</translation>
    </message>
    <message>
        <source>No stocktake yet</source>
        <translation>Noch keine Inventur</translation>
    </message>
    <message>
        <source>Start one, and then scan under Count on any of this store&apos;s tills. Their lists add up, and the shop can go on selling.</source>
        <translation>Beginnen Sie eine und scannen Sie dann unter Zählen an beliebigen Kassen dieser Filiale. Die Listen werden addiert, und der Verkauf kann weitergehen.</translation>
    </message>
    <message>
        <source>Finish the stocktake</source>
        <translation>Inventur abschließen</translation>
    </message>
    <message>
        <source>Set the stock</source>
        <translation>Bestand setzen</translation>
    </message>
    <message>
        <source>First save the list on every till that has counted, and let those tills sync. A list that arrives later is left out.</source>
        <translation>Speichern Sie zuerst die Liste an jeder Kasse, die gezählt hat, und lassen Sie diese synchronisieren. Eine später eintreffende Liste bleibt außen vor.</translation>
    </message>
    <message>
        <source>Leave their stock</source>
        <translation>Bestand lassen</translation>
    </message>
    <message>
        <source>Set them to none</source>
        <translation>Auf null setzen</translation>
    </message>
    <message>
        <source>Stocktake</source>
        <translation>Inventur</translation>
    </message>
    <message>
        <source>PDF</source>
        <translation>PDF</translation>
    </message>
    <message>
        <source>Excel workbook</source>
        <translation>Excel-Arbeitsmappe</translation>
    </message>
    <message>
        <source>CSV</source>
        <translation>CSV</translation>
    </message>
    <message>
        <source>Not counted</source>
        <comment>in a stocktake</comment>
        <translation>Nicht gezählt</translation>
    </message>
    <message>
        <source>Nobody has counted 1 product</source>
        <translation>1 Artikel hat niemand gezählt</translation>
    </message>
    <message>
        <source>Nobody has counted %L1 products</source>
        <translation>%L1 Artikel hat niemand gezählt</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Export</translation>
    </message>
</context>
<context>
    <name>StoresScreen</name>
    <message>
        <source>Receipts</source>
        <translation>Bons</translation>
    </message>
    <message>
        <source>Shifts</source>
        <translation>Schichten</translation>
    </message>
    <message>
        <source>Audit</source>
        <translation>Prüfprotokoll</translation>
    </message>
    <message>
        <source>Notices</source>
        <translation>Hinweise</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Keiner</translation>
    </message>
    <message>
        <source>No store has a notice open.</source>
        <translation>Keine Filiale hat einen offenen Hinweis.</translation>
    </message>
    <message>
        <source>Choose a longer time above.</source>
        <translation>Wählen Sie oben einen längeren Zeitraum.</translation>
    </message>
</context>
<context>
    <name>SupportSheet</name>
    <message>
        <source>Saved as %1.</source>
        <translation>Gespeichert als %1.</translation>
    </message>
    <message>
        <source>Support bundle</source>
        <translation>Supportpaket</translation>
    </message>
    <message>
        <source>One file for whoever helps you with this till: versions, the state of sync, counts and the log. It holds no passwords, keys, sales or customers&apos; details, and is sent nowhere.</source>
        <translation>Eine Datei für alle, die Ihnen bei dieser Kasse helfen: Versionen, Stand der Synchronisierung, Zähler und das Protokoll. Sie enthält keine Passwörter, Schlüssel, Verkäufe oder Kundendaten und wird nirgendwohin gesendet.</translation>
    </message>
    <message>
        <source>Save as</source>
        <translation>Speichern unter</translation>
    </message>
    <message>
        <source>Done</source>
        <translation>Fertig</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Speichern</translation>
    </message>
</context>
<context>
    <name>SyncScreen</name>
    <message>
        <source>Sync now</source>
        <translation>Synchronisieren</translation>
    </message>
    <message>
        <source>Join a server</source>
        <translation>Mit Server verbinden</translation>
    </message>
    <message>
        <source>Enrol this till again</source>
        <translation>Kasse neu registrieren</translation>
    </message>
    <message>
        <source>The server has moved</source>
        <translation>Server ist umgezogen</translation>
    </message>
    <message>
        <source>Photos and notes to send: %1. %2</source>
        <translation>Zu sendende Fotos und Lieferscheine: %1. %2</translation>
    </message>
    <message>
        <source>%1
Server: %2</source>
        <translation>%1
Server: %2</translation>
    </message>
    <message>
        <source>Mend it from the server</source>
        <translation>Vom Server reparieren</translation>
    </message>
    <message>
        <source>Compare with the server</source>
        <translation>Mit Server vergleichen</translation>
    </message>
    <message>
        <source>Days of sales on this till</source>
        <translation>Verkaufstage vorhalten</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Speichern</translation>
    </message>
    <message>
        <source>Saved. The server keeps them all.</source>
        <translation>Gespeichert. Der Server behält alle.</translation>
    </message>
    <message>
        <source>End of day</source>
        <translation>Tagesende</translation>
    </message>
    <message>
        <source>When the day ends or a shift closes, the till checks that the server has every one of its sales.</source>
        <translation>Am Tagesende und beim Schließen einer Schicht prüft die Kasse, ob der Server jeden ihrer Verkäufe hat.</translation>
    </message>
    <message>
        <source>With a server, each day ends with a check that it has every sale.</source>
        <translation>Mit einem Server wird an jedem Tagesende geprüft, ob er alle Verkäufe hat.</translation>
    </message>
    <message>
        <source>Check today&apos;s sales now</source>
        <translation>Heutige Verkäufe prüfen</translation>
    </message>
    <message>
        <source>Tills</source>
        <translation>Kassen</translation>
    </message>
    <message>
        <source>The shop&apos;s tills appear here once the server has been reached.</source>
        <translation>Die Kassen des Geschäfts erscheinen hier, sobald der Server erreicht wurde.</translation>
    </message>
    <message>
        <source>Recent problems</source>
        <translation>Letzte Probleme</translation>
    </message>
    <message>
        <source>None.</source>
        <translation>Keine.</translation>
    </message>
    <message>
        <source>Other tills&apos; addresses</source>
        <translation>Adressen anderer Kassen</translation>
    </message>
    <message>
        <source>Rarely needed</source>
        <translation>Selten nötig</translation>
    </message>
    <message>
        <source>Saved.</source>
        <translation>Gespeichert.</translation>
    </message>
    <message>
        <source>This computer&apos;s server</source>
        <translation>Server dieses Computers</translation>
    </message>
    <message>
        <source>Share from this computer</source>
        <translation>Von diesem Computer teilen</translation>
    </message>
</context>
<context>
    <name>TableHeader</name>
    <message>
        <source>Take all ticks away</source>
        <translation>Alle Haken entfernen</translation>
    </message>
    <message>
        <source>Tick those listed</source>
        <translation>Alle aufgeführten anhaken</translation>
    </message>
</context>
<context>
    <name>TaxChooser</name>
    <message>
        <source>Tax</source>
        <translation>Steuer</translation>
    </message>
    <message>
        <source>Choose the tax to charge as well</source>
        <translation>Wählen Sie die Steuer, die hinzukommt</translation>
    </message>
    <message>
        <source>Tax: all of those chosen are charged together</source>
        <translation>Steuer: Alle gewählten werden zusammen berechnet</translation>
    </message>
    <message>
        <source>Second tax</source>
        <translation>Zweite Steuer</translation>
    </message>
    <message>
        <source>No tax</source>
        <translation>Keine Steuer</translation>
    </message>
</context>
<context>
    <name>TaxStep</name>
    <message>
        <source>Usual rate, %</source>
        <translation>Üblicher Satz, %</translation>
    </message>
    <message>
        <source>Other rate, %</source>
        <translation>Weiterer Satz, %</translation>
    </message>
    <message>
        <source>Its name on receipts</source>
        <translation>Ihr Name auf Bons</translation>
    </message>
    <message>
        <source>Tax</source>
        <translation>Steuer</translation>
    </message>
    <message>
        <source>Prices include tax</source>
        <translation>Preise inkl. Steuer</translation>
    </message>
    <message>
        <source>This shop charges no tax</source>
        <translation>Dieses Geschäft berechnet keine Steuer</translation>
    </message>
</context>
<context>
    <name>TenderChangeSheet</name>
    <message>
        <source>Change the tender</source>
        <translation>Zahlungsart ändern</translation>
    </message>
    <message>
        <source>The receipt stays as it was, with the change under it. The drawer and the reports follow the change.</source>
        <translation>Der Bon bleibt, wie er war, mit der Änderung darunter. Lade und Berichte folgen der Änderung.</translation>
    </message>
    <message>
        <source>Payment</source>
        <translation>Zahlung</translation>
    </message>
    <message>
        <source>It was really paid by</source>
        <translation>Tatsächlich bezahlt mit</translation>
    </message>
    <message>
        <source>Reference, if you keep one</source>
        <translation>Referenz, falls gewünscht</translation>
    </message>
    <message>
        <source>Never a card&apos;s number</source>
        <translation>Nie eine Kartennummer</translation>
    </message>
    <message>
        <source>Reason</source>
        <translation>Grund</translation>
    </message>
</context>
<context>
    <name>TenderChoices</name>
    <message>
        <source>Cash</source>
        <translation>Bar</translation>
    </message>
    <message>
        <source>Exact cash</source>
        <translation>Bar passend</translation>
    </message>
    <message>
        <source>Cash %1</source>
        <translation>Bar %1</translation>
    </message>
    <message>
        <source>Card</source>
        <translation>Karte</translation>
    </message>
    <message>
        <source>Reference, if you keep one</source>
        <translation>Referenz, falls gewünscht</translation>
    </message>
    <message>
        <source>Never a card&apos;s number</source>
        <translation>Nie eine Kartennummer</translation>
    </message>
    <message>
        <source>Card %1</source>
        <translation>Karte %1</translation>
    </message>
    <message>
        <source>Card, by hand</source>
        <translation>Karte, von Hand</translation>
    </message>
</context>
<context>
    <name>TenderFields</name>
    <message>
        <source>Ways to pay beside cash and card</source>
        <translation>Zahlarten neben Bargeld und Karte</translation>
    </message>
    <message>
        <source>For example: Voucher</source>
        <translation>Zum Beispiel: Gutschein</translation>
    </message>
    <message>
        <source>Another</source>
        <translation>Weitere</translation>
    </message>
</context>
<context>
    <name>TenderPanel</name>
    <message>
        <source>To give back</source>
        <translation>Rückzahlung</translation>
    </message>
    <message>
        <source>To pay</source>
        <translation>Zu zahlen</translation>
    </message>
    <message>
        <source>Left to pay</source>
        <translation>Noch zu zahlen</translation>
    </message>
    <message>
        <source>This part</source>
        <translation>Teilbetrag</translation>
    </message>
    <message>
        <source>Cash given</source>
        <translation>Gegeben</translation>
    </message>
    <message>
        <source>Take cash</source>
        <translation>Bar kassieren</translation>
    </message>
    <message>
        <source>Choose how the money goes back. The return is recorded under your name.</source>
        <translation>Wählen Sie, wie das Geld zurückgezahlt wird. Die Retoure wird unter Ihrem Namen erfasst.</translation>
    </message>
    <message>
        <source>Put the goods back in stock</source>
        <translation>Ware zurück in den Bestand</translation>
    </message>
    <message>
        <source>Type the first part, then choose how it is paid.</source>
        <translation>Ersten Teilbetrag eingeben, dann die Zahlart wählen.</translation>
    </message>
    <message>
        <source>Last taken: %1.</source>
        <translation>Zuletzt kassiert: %1.</translation>
    </message>
    <message>
        <source>Give it back</source>
        <translation>Zurückgeben</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>Zurück</translation>
    </message>
    <message>
        <source>Split</source>
        <translation>Aufteilen</translation>
    </message>
</context>
<context>
    <name>TerminalFields</name>
    <message>
        <source>Card terminal</source>
        <translation>Kartenterminal</translation>
    </message>
    <message>
        <source>The terminal&apos;s name or IP address</source>
        <translation>Name oder IP-Adresse des Terminals</translation>
    </message>
    <message>
        <source>The terminal&apos;s id</source>
        <translation>Kennung des Terminals</translation>
    </message>
    <message>
        <source>The shared key&apos;s identifier</source>
        <translation>Kennung des Schlüssels</translation>
    </message>
    <message>
        <source>Its version</source>
        <translation>Version</translation>
    </message>
    <message>
        <source>The shared key&apos;s passphrase</source>
        <translation>Passphrase des Schlüssels</translation>
    </message>
    <message>
        <source>The terminal&apos;s password</source>
        <translation>Passwort des Terminals</translation>
    </message>
    <message>
        <source>As saved</source>
        <translation>Wie gespeichert</translation>
    </message>
    <message>
        <source>Choose Adyen&apos;s root certificate</source>
        <translation>Adyens Stammzertifikat wählen</translation>
    </message>
    <message>
        <source>Certificates</source>
        <translation>Zertifikate</translation>
    </message>
    <message>
        <source>Trusted: %1</source>
        <translation>Vertraut: %1</translation>
    </message>
    <message>
        <source>Asking…</source>
        <translation>Wird abgefragt…</translation>
    </message>
    <message>
        <source>Test the connection</source>
        <translation>Verbindung testen</translation>
    </message>
    <message>
        <source>None</source>
        <comment>no terminal</comment>
        <translation>Keines</translation>
    </message>
</context>
<context>
    <name>TerminalSheet</name>
    <message>
        <source>Did it go through?</source>
        <translation>Ist der Vorgang erfolgt?</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Abbrechen</translation>
    </message>
    <message>
        <source>Ask the terminal again</source>
        <translation>Terminal erneut fragen</translation>
    </message>
    <message>
        <source>It did not go through</source>
        <translation>Nicht erfolgt</translation>
    </message>
    <message>
        <source>It went through</source>
        <translation>Erfolgt</translation>
    </message>
    <message>
        <source>You can refund the card on a terminal yourself, and then record that here.</source>
        <translation>Sie können selbst an einem Terminal auf die Karte erstatten und das dann hier erfassen.</translation>
    </message>
    <message>
        <source>You can type the amount on a terminal yourself. Once that has approved it, record it here.</source>
        <translation>Sie können den Betrag selbst an einem Terminal eingeben. Sobald er genehmigt ist, erfassen Sie ihn hier.</translation>
    </message>
    <message>
        <source>I have refunded it by hand</source>
        <translation>Ich habe von Hand erstattet</translation>
    </message>
    <message>
        <source>I have taken it by hand</source>
        <translation>Ich habe von Hand kassiert</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>Zurück</translation>
    </message>
    <message>
        <source>Done</source>
        <translation>Fertig</translation>
    </message>
</context>
<context>
    <name>TerminalStatus</name>
    <message>
        <source>A card payment or refund is not settled.</source>
        <translation>Eine Kartenzahlung oder Erstattung ist ungeklärt.</translation>
    </message>
    <message>
        <source>Settle it</source>
        <translation>Klären</translation>
    </message>
</context>
<context>
    <name>TillSettingsCard</name>
    <message>
        <source>Test print</source>
        <translation>Testdruck</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Speichern</translation>
    </message>
    <message>
        <source>Show a second window to the customer</source>
        <translation>Zweites Fenster als Kundenanzeige</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Keiner</translation>
    </message>
    <message>
        <source>Network</source>
        <translation>Netzwerk</translation>
    </message>
    <message>
        <source>Device</source>
        <translation>Gerät</translation>
    </message>
    <message>
        <source>System</source>
        <translation>System</translation>
    </message>
    <message>
        <source>PDF</source>
        <translation>PDF</translation>
    </message>
    <message>
        <source>The ESC/POS printer&apos;s name or IP address</source>
        <translation>Name oder IP-Adresse des ESC/POS-Druckers</translation>
    </message>
    <message>
        <source>The ESC/POS printer&apos;s device file</source>
        <translation>Gerätedatei des ESC/POS-Druckers</translation>
    </message>
    <message>
        <source>A printer set up on this computer</source>
        <translation>Auf diesem Computer eingerichteter Drucker</translation>
    </message>
    <message>
        <source>The default one</source>
        <translation>Standarddrucker</translation>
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
        <translation>80 mm, 42 Zeichen</translation>
    </message>
    <message>
        <source>Print a receipt for every sale</source>
        <translation>Bei jedem Verkauf einen Bon drucken</translation>
    </message>
    <message>
        <source>A cash drawer is plugged into the printer</source>
        <translation>Am Drucker ist eine Kassenlade angeschlossen</translation>
    </message>
    <message>
        <source>Print text as a picture, if letters come out wrong</source>
        <translation>Text als Bild drucken, falls Zeichen falsch sind</translation>
    </message>
    <message>
        <source>Folder for PDFs</source>
        <translation>Ordner für PDFs</translation>
    </message>
    <message>
        <source>Any other model</source>
        <translation>Anderes Modell</translation>
    </message>
    <message>
        <source>This till&apos;s devices</source>
        <translation>Die Geräte dieser Kasse</translation>
    </message>
    <message>
        <source>Receipt printer</source>
        <translation>Bondrucker</translation>
    </message>
    <message>
        <source>The printer&apos;s model</source>
        <translation>Das Modell des Druckers</translation>
    </message>
    <message>
        <source>Ask the printer about its paper and cover</source>
        <translation>Den Drucker nach Papier und Deckel fragen</translation>
    </message>
    <message>
        <source>Ticket printer</source>
        <translation>Küchendrucker</translation>
    </message>
    <message>
        <source>Its name, IP address or device file</source>
        <translation>Name, IP-Adresse oder Gerätedatei</translation>
    </message>
    <message>
        <source>It prints what is to be made, such as coffees. Choose those categories under Lists in the back office.</source>
        <translation>Er druckt, was zuzubereiten ist, etwa Kaffee. Wählen Sie diese Kategorien in der Verwaltung unter „Listen“.</translation>
    </message>
    <message>
        <source>Scanner and display</source>
        <translation>Scanner und Anzeige</translation>
    </message>
    <message>
        <source>Make a sound when a scan fails</source>
        <translation>Ton, wenn ein Scan fehlschlägt</translation>
    </message>
    <message>
        <source>Test the scanner</source>
        <translation>Scanner testen</translation>
    </message>
    <message>
        <source>Backups</source>
        <translation>Sicherungen</translation>
    </message>
    <message>
        <source>Backups and their folder</source>
        <translation>Sicherungen und ihr Ordner</translation>
    </message>
</context>
<context>
    <name>TillsScreen</name>
    <message>
        <source>Try again</source>
        <translation>Erneut versuchen</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>For example: Back counter</source>
        <translation>z. B. Hintere Theke</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Speichern</translation>
    </message>
    <message>
        <source>If it still holds sales, collect them. It then has a day to send them, and still reads nothing.</source>
        <translation>Hat sie noch Verkäufe, holen Sie diese ab. Sie hat dann einen Tag Zeit zum Senden und kann weiterhin nichts lesen.</translation>
    </message>
    <message>
        <source>Start Evertill on that till, online. Each sale that it sends shows under To review.</source>
        <translation>Starten Sie Evertill an jener Kasse, online. Jeder Verkauf, den sie sendet, erscheint unter „Zu klären“.</translation>
    </message>
    <message>
        <source>It locks as soon as it is online.</source>
        <translation>Sie wird gesperrt, sobald sie online ist.</translation>
    </message>
    <message>
        <source>Revoke</source>
        <translation>Deaktivieren</translation>
    </message>
    <message>
        <source>Collect its unsent sales</source>
        <translation>Ungesendete Verkäufe abholen</translation>
    </message>
    <message>
        <source>Stop collecting</source>
        <translation>Abholen beenden</translation>
    </message>
    <message>
        <source>Revoke this till</source>
        <translation>Kasse deaktivieren</translation>
    </message>
    <message>
        <source>Let it back in</source>
        <translation>Reaktivieren</translation>
    </message>
    <message>
        <source>Tills</source>
        <translation>Kassen</translation>
    </message>
    <message>
        <source>Invite a till</source>
        <translation>Kasse einladen</translation>
    </message>
    <message>
        <source>The server has the list</source>
        <translation>Die Liste liegt auf dem Server</translation>
    </message>
    <message>
        <source>This till works alone</source>
        <translation>Diese Kasse arbeitet ohne Server</translation>
    </message>
    <message>
        <source>It shows here while this till is online.</source>
        <translation>Sie erscheint hier, solange diese Kasse online ist.</translation>
    </message>
    <message>
        <source>A second till needs a server. This computer can be that, or you can join one under Sync.</source>
        <translation>Eine zweite Kasse braucht einen Server. Das kann dieser Computer sein, oder Sie verbinden sich unter „Synchronisierung“ mit einem.</translation>
    </message>
    <message>
        <source>Share this shop from this computer</source>
        <translation>Von diesem Computer aus teilen</translation>
    </message>
</context>
<context>
    <name>TopBar</name>
    <message>
        <source>Sell</source>
        <translation>Verkauf</translation>
    </message>
    <message>
        <source>Receipts</source>
        <translation>Bons</translation>
    </message>
    <message>
        <source>Customers</source>
        <translation>Kunden</translation>
    </message>
    <message>
        <source>Shift</source>
        <translation>Schicht</translation>
    </message>
    <message>
        <source>To review: %1</source>
        <translation>Zu klären: %1</translation>
    </message>
    <message>
        <source>Lock, or switch person</source>
        <translation>Sperren oder Person wechseln</translation>
    </message>
    <message>
        <source>Menu</source>
        <translation>Menü</translation>
    </message>
    <message>
        <source>Back office</source>
        <translation>Verwaltung</translation>
    </message>
</context>
<context>
    <name>TouchKeyboard</name>
    <message>
        <source>Capital letter</source>
        <translation>Großbuchstabe</translation>
    </message>
    <message>
        <source>Delete the last letter</source>
        <translation>Letztes Zeichen löschen</translation>
    </message>
    <message>
        <source>Letters</source>
        <translation>Buchstaben</translation>
    </message>
    <message>
        <source>Signs and accents</source>
        <translation>Zeichen und Akzente</translation>
    </message>
    <message>
        <source>Space</source>
        <translation>Leerzeichen</translation>
    </message>
    <message>
        <source>Enter key</source>
        <translation>Eingabetaste</translation>
    </message>
    <message>
        <source>Hide the keyboard</source>
        <translation>Tastatur ausblenden</translation>
    </message>
</context>
<context>
    <name>UnlockScreen</name>
    <message>
        <source>Use the recovery code</source>
        <translation>Mit Wiederherstellungscode</translation>
    </message>
    <message>
        <source>Unlock this till</source>
        <translation>Diese Kasse entsperren</translation>
    </message>
    <message>
        <source>This till cannot open</source>
        <translation>Diese Kasse lässt sich nicht öffnen</translation>
    </message>
    <message>
        <source>It was shown when this till was set up: 11 groups of 5 letters and digits.</source>
        <translation>Er wurde beim Einrichten dieser Kasse angezeigt: 11 Gruppen zu je 5 Buchstaben und Ziffern.</translation>
    </message>
    <message>
        <source>Passphrase</source>
        <translation>Passphrase</translation>
    </message>
    <message>
        <source>Recovery code</source>
        <translation>Wiederherstellungscode</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>Zurück</translation>
    </message>
    <message>
        <source>Unlock</source>
        <translation>Entsperren</translation>
    </message>
    <message>
        <source>Try again</source>
        <translation>Erneut versuchen</translation>
    </message>
</context>
<context>
    <name>WorkStatus</name>
    <message>
        <source>Stop</source>
        <translation>Stoppen</translation>
    </message>
</context>
<context>
    <name>evertill::ApiKeyController</name>
    <message>
        <source>Tick what the key may reach.</source>
        <translation>Haken Sie an, worauf der Schlüssel zugreifen darf.</translation>
    </message>
</context>
<context>
    <name>evertill::AppFlow</name>
    <message>
        <source>Fetching the shop from its server…</source>
        <translation>Geschäft wird vom Server geladen…</translation>
    </message>
    <message>
        <source>Setting up…</source>
        <translation>Wird eingerichtet…</translation>
    </message>
    <message>
        <source>Joining…</source>
        <translation>Wird verbunden…</translation>
    </message>
    <message>
        <source>There is no temporary folder for the demo (%1).</source>
        <translation>Es gibt keinen temporären Ordner für die Demo (%1).</translation>
    </message>
    <message>
        <source>Stocking the shelves…</source>
        <translation>Regale werden gefüllt…</translation>
    </message>
    <message>
        <source>Signing in…</source>
        <translation>Anmeldung läuft…</translation>
    </message>
</context>
<context>
    <name>evertill::AuditListModel</name>
    <message>
        <source>, on till %1</source>
        <translation>, an Kasse %1</translation>
    </message>
    <message>
        <source>Receipt %1</source>
        <translation>Bon %1</translation>
    </message>
    <message>
        <source>Amount: %1</source>
        <translation>Betrag: %1</translation>
    </message>
    <message>
        <source>With an email address that nobody has</source>
        <translation>Mit einer unbekannten E-Mail-Adresse</translation>
    </message>
    <message>
        <source>In the name of %1</source>
        <translation>Im Namen von %1</translation>
    </message>
    <message>
        <source>By %1</source>
        <translation>Von %1</translation>
    </message>
    <message>
        <source>Approved by %1</source>
        <translation>Freigegeben von %1</translation>
    </message>
    <message>
        <source>Reviewed by %1, %2</source>
        <translation>Geprüft von %1, %2</translation>
    </message>
    <message>
        <source>Everyone</source>
        <translation>Alle Personen</translation>
    </message>
    <message>
        <source>Reviewed</source>
        <translation>Geprüft</translation>
    </message>
    <message>
        <source>Given away: %1</source>
        <translation>Nachgelassen: %1</translation>
    </message>
    <message>
        <source>Total of the sale: %1</source>
        <translation>Summe des Verkaufs: %1</translation>
    </message>
</context>
<context>
    <name>evertill::BackupController</name>
    <message>
        <source>None yet. One is made each day.</source>
        <translation>Noch keine. Es wird täglich eine erstellt.</translation>
    </message>
    <message>
        <source>Last made %1.</source>
        <translation>Zuletzt erstellt: %1.</translation>
    </message>
    <message>
        <source>The backup was stopped.</source>
        <translation>Die Sicherung wurde gestoppt.</translation>
    </message>
</context>
<context>
    <name>evertill::BalancePayments</name>
    <message>
        <source>You have %1</source>
        <translation>Sie haben %1</translation>
    </message>
    <message>
        <source>On account</source>
        <translation>Anschreiben</translation>
    </message>
    <message>
        <source>Credit %1</source>
        <translation>Guthaben %1</translation>
    </message>
    <message>
        <source>Points %1</source>
        <translation>Punkte %1</translation>
    </message>
    <message>
        <source>%1 has %2.</source>
        <translation>%1 hat %2.</translation>
    </message>
    <message>
        <source>You earned %1</source>
        <translation>Sie haben %1 gesammelt</translation>
    </message>
    <message>
        <source>Pay by gift card</source>
        <translation>Mit Geschenkkarte bezahlen</translation>
    </message>
    <message>
        <source>Pay</source>
        <translation>Bezahlen</translation>
    </message>
    <message>
        <source>Nothing is left to pay.</source>
        <translation>Es ist nichts mehr zu bezahlen.</translation>
    </message>
    <message>
        <source>Checking…</source>
        <translation>Wird geprüft…</translation>
    </message>
    <message>
        <source>The sale changed while %1 was being checked. Nothing was taken from it.</source>
        <translation>Der Verkauf hat sich während der Prüfung geändert (%1). Nichts wurde abgebucht.</translation>
    </message>
    <message>
        <source>%1 was accepted, but could not be checked: the server does not answer.</source>
        <translation>%1 wurde angenommen, konnte aber nicht geprüft werden: Der Server antwortet nicht.</translation>
    </message>
</context>
<context>
    <name>evertill::BalancesController</name>
    <message>
        <source>Nothing here has the code that was scanned.</source>
        <translation>Nichts hier hat den gescannten Code.</translation>
    </message>
    <message>
        <source>Which card gets its balance?</source>
        <translation>Welche Karte erhält das Guthaben?</translation>
    </message>
    <message>
        <source>Block the old card, and move it</source>
        <translation>Alte Karte sperren und übertragen</translation>
    </message>
    <message>
        <source>Nothing was moved. %1</source>
        <translation>Nichts wurde übertragen. %1</translation>
    </message>
</context>
<context>
    <name>evertill::BasketModel</name>
    <message>
        <source>Price on label</source>
        <translation>Preis laut Etikett</translation>
    </message>
    <message>
        <source>was %1</source>
        <translation>statt %1</translation>
    </message>
    <message>
        <source>%1 off</source>
        <translation>%1 Rabatt</translation>
    </message>
    <message>
        <source>%1 × %2 for a pack of %3</source>
        <translation>%1 × %2 je Gebinde zu %3</translation>
    </message>
    <message>
        <source>Payout</source>
        <translation>Auszahlung</translation>
    </message>
    <message>
        <source>changed</source>
        <translation>geändert</translation>
    </message>
</context>
<context>
    <name>evertill::BulkPrices</name>
    <message>
        <source>No rounding</source>
        <translation>Keine Rundung</translation>
    </message>
    <message>
        <source>End in %1</source>
        <translation>Endung %1</translation>
    </message>
    <message>
        <source>To the nearest %1</source>
        <translation>Auf %1 runden</translation>
    </message>
</context>
<context>
    <name>evertill::CardPrompt</name>
    <message>
        <source>Scan the card, or type its code.</source>
        <translation>Scannen Sie die Karte, oder geben Sie ihren Code ein.</translation>
    </message>
    <message>
        <source>Checking…</source>
        <translation>Wird geprüft…</translation>
    </message>
    <message>
        <source>%1 has %2.</source>
        <translation>%1 hat %2.</translation>
    </message>
    <message>
        <source>No gift card has that code yet. If it is a new card, type it once more.</source>
        <translation>Noch keine Geschenkkarte hat diesen Code. Wenn es eine neue Karte ist, geben Sie ihn noch einmal ein.</translation>
    </message>
</context>
<context>
    <name>evertill::CatalogueController</name>
    <message>
        <source>Products that match &quot;%1&quot;</source>
        <translation>Artikel zur Suche „%1“</translation>
    </message>
    <message>
        <source>Products in %1</source>
        <translation>Artikel in %1</translation>
    </message>
    <message>
        <source>All products</source>
        <translation>Alle Artikel</translation>
    </message>
    <message>
        <source>Ticked products</source>
        <translation>Angehakte Artikel</translation>
    </message>
    <message>
        <source>Products that the filters leave</source>
        <translation>Artikel, die die Filter übrig lassen</translation>
    </message>
    <message>
        <source>Saved, for 1 product.</source>
        <translation>Für 1 Artikel gespeichert.</translation>
    </message>
    <message>
        <source>Saved, for %L1 products.</source>
        <translation>Für %L1 Artikel gespeichert.</translation>
    </message>
    <message>
        <source>1 product has been deleted.</source>
        <translation>1 Artikel wurde gelöscht.</translation>
    </message>
    <message>
        <source>%L1 products have been deleted.</source>
        <translation>%L1 Artikel wurden gelöscht.</translation>
    </message>
</context>
<context>
    <name>evertill::CategoryListModel</name>
    <message>
        <source>Favourites</source>
        <translation>Favoriten</translation>
    </message>
    <message>
        <source>All</source>
        <translation>Alle</translation>
    </message>
</context>
<context>
    <name>evertill::ConflictModel</name>
    <message>
        <source>Keep what is in use</source>
        <translation>Aktuelles behalten</translation>
    </message>
    <message>
        <source>Use the other change</source>
        <translation>Andere Änderung nehmen</translation>
    </message>
    <message>
        <source>Save my choice</source>
        <translation>Auswahl speichern</translation>
    </message>
    <message>
        <source>Keep it</source>
        <translation>Behalten</translation>
    </message>
    <message>
        <source>Delete it</source>
        <translation>Löschen</translation>
    </message>
    <message>
        <source>Leave it deleted</source>
        <translation>Gelöscht lassen</translation>
    </message>
    <message>
        <source>Bring it back</source>
        <translation>Wiederherstellen</translation>
    </message>
    <message>
        <source>Make one, like the first</source>
        <translation>Vereinen wie der erste</translation>
    </message>
    <message>
        <source>Make one, like the second</source>
        <translation>Vereinen wie der zweite</translation>
    </message>
    <message>
        <source>Make one, as I chose</source>
        <translation>Vereinen wie gewählt</translation>
    </message>
    <message>
        <source>The first keeps it</source>
        <translation>Der erste behält ihn</translation>
    </message>
    <message>
        <source>The second keeps it</source>
        <translation>Der zweite behält ihn</translation>
    </message>
    <message>
        <source>Make them one product</source>
        <translation>Zusammenführen</translation>
    </message>
</context>
<context>
    <name>evertill::CustomerListModel</name>
    <message>
        <source>No purchases yet</source>
        <translation>Noch keine Einkäufe</translation>
    </message>
    <message>
        <source>1 purchase, %1</source>
        <translation>1 Einkauf, %1</translation>
    </message>
    <message>
        <source>%1 purchases, %2 in all</source>
        <translation>%1 Einkäufe, insgesamt %2</translation>
    </message>
    <message>
        <source>Group: %1</source>
        <translation>Gruppe: %1</translation>
    </message>
    <message>
        <source>Member&apos;s card: %1</source>
        <translation>Kundenkarte: %1</translation>
    </message>
    <message>
        <source>Credit limit: %1</source>
        <translation>Kreditlimit: %1</translation>
    </message>
</context>
<context>
    <name>evertill::CustomerPrivacy</name>
    <message>
        <source>Saved as %1.</source>
        <translation>Gespeichert als %1.</translation>
    </message>
    <message>
        <source>Saved as %1. It lists only the purchases that this till holds, so save it again once the server answers.</source>
        <translation>Gespeichert als %1. Enthalten sind nur die Einkäufe auf dieser Kasse. Speichern Sie erneut, sobald der Server antwortet.</translation>
    </message>
</context>
<context>
    <name>evertill::Enquiry</name>
    <message>
        <source>Today</source>
        <translation>Heute</translation>
    </message>
    <message>
        <source>Yesterday</source>
        <translation>Gestern</translation>
    </message>
    <message>
        <source>Last 7 days</source>
        <translation>Letzte 7 Tage</translation>
    </message>
    <message>
        <source>Last 30 days</source>
        <translation>Letzte 30 Tage</translation>
    </message>
    <message>
        <source>This month</source>
        <translation>Dieser Monat</translation>
    </message>
    <message>
        <source>Last month</source>
        <translation>Letzter Monat</translation>
    </message>
    <message>
        <source>This year</source>
        <translation>Dieses Jahr</translation>
    </message>
    <message>
        <source>All time</source>
        <translation>Gesamte Zeit</translation>
    </message>
    <message>
        <source>Other dates</source>
        <translation>Anderer Zeitraum</translation>
    </message>
    <message>
        <source>This till</source>
        <translation>Diese Kasse</translation>
    </message>
    <message>
        <source>All stores</source>
        <translation>Alle Filialen</translation>
    </message>
    <message>
        <source>Only the server has every store&apos;s papers, and it cannot be reached. Try again once this computer is online.</source>
        <translation>Nur der Server hat die Belege aller Filialen, und er ist nicht erreichbar. Versuchen Sie es erneut, sobald dieser Computer online ist.</translation>
    </message>
</context>
<context>
    <name>evertill::Exporter</name>
    <message>
        <source>Item</source>
        <translation>Eintrag</translation>
    </message>
    <message>
        <source>Details</source>
        <translation>Einzelheiten</translation>
    </message>
    <message>
        <source>Saved as %1.</source>
        <translation>Gespeichert als %1.</translation>
    </message>
</context>
<context>
    <name>evertill::GoodsPicker</name>
    <message>
        <source>(deleted)</source>
        <translation>(gelöscht)</translation>
    </message>
    <message>
        <source>Never discounted, so it takes no part</source>
        <translation>Nie rabattiert, nimmt also nicht teil</translation>
    </message>
</context>
<context>
    <name>evertill::HomeController</name>
    <message>
        <source>Store</source>
        <translation>Filiale</translation>
    </message>
    <message>
        <source>Takings</source>
        <translation>Einnahmen</translation>
    </message>
    <message>
        <source>Last week</source>
        <translation>Vorwoche</translation>
    </message>
    <message>
        <source>Up or down</source>
        <translation>Trend</translation>
    </message>
    <message>
        <source>Sales</source>
        <translation>Verkäufe</translation>
    </message>
    <message>
        <source>Average basket</source>
        <translation>Ø Bon</translation>
    </message>
    <message>
        <source>Total</source>
        <translation>Summe</translation>
    </message>
    <message>
        <source>%1 by this time last week</source>
        <translation>%1 zu dieser Zeit in der Vorwoche</translation>
    </message>
</context>
<context>
    <name>evertill::ImportController</name>
    <message>
        <source>Row %1</source>
        <translation>Zeile %1</translation>
    </message>
    <message>
        <source>Read as an export of %1.</source>
        <translation>Als Export aus %1 gelesen.</translation>
    </message>
    <message>
        <source>Column %1</source>
        <translation>Spalte %1</translation>
    </message>
    <message>
        <source>Ask price</source>
        <translation>Preiseingabe</translation>
    </message>
    <message>
        <source>New</source>
        <translation>Neu</translation>
    </message>
    <message>
        <source>Updated</source>
        <translation>Aktualisiert</translation>
    </message>
    <message>
        <source>%1 in stock</source>
        <translation>%1 auf Lager</translation>
    </message>
    <message>
        <source>The preview was stopped. Nothing was saved.</source>
        <translation>Die Vorschau wurde gestoppt. Es wurde nichts gespeichert.</translation>
    </message>
    <message>
        <source>New and updated: %L1</source>
        <translation>Neue und geänderte: %L1</translation>
    </message>
    <message>
        <source>Only the new: %L1</source>
        <translation>Nur neue: %L1</translation>
    </message>
    <message>
        <source>Only the updated: %L1</source>
        <translation>Nur geänderte: %L1</translation>
    </message>
    <message>
        <source>Only the renamed: %L1</source>
        <translation>Nur umbenannte: %L1</translation>
    </message>
    <message>
        <source>Was &quot;%1&quot;</source>
        <translation>Bisher „%1“</translation>
    </message>
    <message>
        <source>For products with no tax in the file: %1</source>
        <translation>Für Artikel ohne Steuer in der Datei: %1</translation>
    </message>
</context>
<context>
    <name>evertill::InvitationController</name>
    <message>
        <source>No other computer can reach that address. Either this computer is not on the shop&apos;s network, or the server listens only to this computer.</source>
        <translation>Kein anderer Computer erreicht diese Adresse. Entweder ist dieser Computer nicht im Netzwerk des Geschäfts, oder der Server hört nur auf ihn.</translation>
    </message>
    <message>
        <source>It lets one till into %1, until %2.</source>
        <translation>Er gilt bis %2 für eine Kasse in %1.</translation>
    </message>
    <message>
        <source>It lets one till in, as the first of a new store %1, until %2.</source>
        <translation>Er gilt bis %2 für eine Kasse, als erste der neuen Filiale %1.</translation>
    </message>
    <message>
        <source>Invitation</source>
        <translation>Einladung</translation>
    </message>
</context>
<context>
    <name>evertill::InvoiceController</name>
    <message>
        <source>Invoices</source>
        <translation>Rechnungen</translation>
    </message>
    <message>
        <source>Only the newest %L1 are listed.</source>
        <translation>Nur die neuesten %L1 sind aufgeführt.</translation>
    </message>
    <message>
        <source>Number</source>
        <translation>Nummer</translation>
    </message>
    <message>
        <source>Day</source>
        <translation>Tag</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Art</translation>
    </message>
    <message>
        <source>Customer</source>
        <translation>Kunde</translation>
    </message>
    <message>
        <source>Receipt</source>
        <translation>Bon</translation>
    </message>
    <message>
        <source>Before tax</source>
        <translation>Netto</translation>
    </message>
    <message>
        <source>Tax</source>
        <translation>Steuer</translation>
    </message>
    <message>
        <source>Total</source>
        <translation>Summe</translation>
    </message>
    <message>
        <source>Credit note</source>
        <translation>Stornorechnung</translation>
    </message>
    <message>
        <source>Invoice</source>
        <translation>Rechnung</translation>
    </message>
</context>
<context>
    <name>evertill::ItemEntry</name>
    <message>
        <source>%1 was not added. %2</source>
        <translation>%1 wurde nicht hinzugefügt. %2</translation>
    </message>
    <message>
        <source>Nor were %1 earlier items.</source>
        <translation>Auch %1 frühere Artikel fehlen.</translation>
    </message>
    <message>
        <source>Also missed: %1.</source>
        <translation>Ebenfalls nicht erfasst: %1.</translation>
    </message>
    <message>
        <source>It was given no price.</source>
        <translation>Es wurde kein Preis eingegeben.</translation>
    </message>
    <message>
        <source>It was given no weight.</source>
        <translation>Es wurde kein Gewicht eingegeben.</translation>
    </message>
    <message>
        <source>Nothing matches &quot;%1&quot;, so nothing was added.</source>
        <translation>Keine Treffer für „%1“, daher wurde nichts hinzugefügt.</translation>
    </message>
    <message>
        <source>That product is no longer on sale.</source>
        <translation>Dieser Artikel ist nicht mehr im Verkauf.</translation>
    </message>
    <message>
        <source>Add %1 to the products, at %2</source>
        <translation>%1 zu %2 als Produkt anlegen</translation>
    </message>
    <message>
        <source>Sell %1 at %2 from now on, on every till</source>
        <translation>%1 ab jetzt an allen Kassen zu %2 verkaufen</translation>
    </message>
    <message>
        <source>%1 goes by its weight or its label, so add each piece by itself.</source>
        <translation>%1 geht nach Gewicht oder Etikett. Fügen Sie jedes Stück einzeln hinzu.</translation>
    </message>
    <message>
        <source>Its modifiers were not chosen.</source>
        <translation>Seine Extras wurden nicht gewählt.</translation>
    </message>
    <message>
        <source>The basket has changed. Close this, and try again.</source>
        <translation>Der Warenkorb hat sich geändert. Schließen Sie dies und versuchen Sie es erneut.</translation>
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
        <translation>Gelesene Barcodes: %1 von %2. Scannen Sie den nächsten.</translation>
    </message>
</context>
<context>
    <name>evertill::JournalController</name>
    <message>
        <source>Accounts</source>
        <translation>Konten</translation>
    </message>
    <message>
        <source>Number</source>
        <translation>Nummer</translation>
    </message>
    <message>
        <source>DATEV: adviser&apos;s number</source>
        <translation>DATEV: Beraternummer</translation>
    </message>
    <message>
        <source>DATEV: client&apos;s number</source>
        <translation>DATEV: Mandantennummer</translation>
    </message>
    <message>
        <source>DATEV: the financial year&apos;s first month, 1 to 12</source>
        <translation>DATEV: erster Monat des Wirtschaftsjahres, 1 bis 12</translation>
    </message>
    <message>
        <source>DATEV: accounts that work out their own tax, with commas between</source>
        <translation>DATEV: Automatikkonten, durch Kommas getrennt</translation>
    </message>
    <message>
        <source>Account</source>
        <comment>in the books</comment>
        <translation>Konto</translation>
    </message>
</context>
<context>
    <name>evertill::MatrixEditor</name>
    <message>
        <source>Colour</source>
        <translation>Farbe</translation>
    </message>
    <message>
        <source>Stock</source>
        <translation>Bestand</translation>
    </message>
    <message>
        <source>%1 is on sale. To stop selling it, delete it in the table of products.</source>
        <translation>%1 ist im Verkauf. Um den Artikel nicht mehr zu verkaufen, löschen Sie ihn in der Artikeltabelle.</translation>
    </message>
</context>
<context>
    <name>evertill::ModifierPicker</name>
    <message>
        <source>Required</source>
        <translation>Pflicht</translation>
    </message>
    <message>
        <source>Optional</source>
        <translation>Optional</translation>
    </message>
    <message>
        <source>up to %1</source>
        <translation>bis zu %1</translation>
    </message>
    <message>
        <source>Choose at most %1 under &quot;%2&quot;.</source>
        <translation>Wählen Sie unter „%2“ höchstens %1.</translation>
    </message>
    <message>
        <source>Choose one</source>
        <translation>Eines wählen</translation>
    </message>
</context>
<context>
    <name>evertill::NewCards</name>
    <message>
        <source>New gift card for %1: %2</source>
        <translation>Neue Geschenkkarte über %1: %2</translation>
    </message>
    <message>
        <source>And %1 more, which Print includes.</source>
        <translation>Und %1 weitere, die „Drucken“ mit ausgibt.</translation>
    </message>
    <message>
        <source>Print it or write it down now. A code cannot be shown again.</source>
        <translation>Jetzt drucken oder notieren. Ein Code lässt sich nicht noch einmal anzeigen.</translation>
    </message>
</context>
<context>
    <name>evertill::NewShopDraft</name>
    <message>
        <source>An amount looks like %1, and it is now %2.</source>
        <translation>Ein Betrag sieht so aus: %1. Jetzt ist es %2.</translation>
    </message>
    <message>
        <source>For a price of %1 the customer pays %2, of which %3 is tax.</source>
        <translation>Bei einem Preis von %1 zahlt der Kunde %2, davon sind %3 Steuer.</translation>
    </message>
    <message>
        <source>Choose the shop&apos;s country. It suggests the currency and the tax.</source>
        <translation>Wählen Sie das Land des Geschäfts. Danach werden Währung und Steuer vorgeschlagen.</translation>
    </message>
    <message>
        <source>%1 has been withdrawn. Choose the currency that took its place.</source>
        <translation>%1 ist nicht mehr im Umlauf. Wählen Sie die Währung, die an ihre Stelle getreten ist.</translation>
    </message>
    <message>
        <source>Type the rate that most of your goods bear, or say that the shop charges no tax.</source>
        <translation>Geben Sie den Satz ein, der für die meisten Waren gilt, oder geben Sie an, dass das Geschäft keine Steuer berechnet.</translation>
    </message>
    <message>
        <source>The two passwords differ. Type them again.</source>
        <translation>Die beiden Passwörter stimmen nicht überein. Geben Sie sie erneut ein.</translation>
    </message>
    <message>
        <source>The two PINs differ. Type them again.</source>
        <translation>Die beiden PINs stimmen nicht überein. Geben Sie sie erneut ein.</translation>
    </message>
</context>
<context>
    <name>evertill::OfferEditor</name>
    <message>
        <source>Give the coupon its code, or everyone would get it.</source>
        <translation>Geben Sie dem Gutschein seinen Code, sonst bekäme ihn jeder.</translation>
    </message>
    <message>
        <source>For a percentage, choose Percent off.</source>
        <translation>Wählen Sie für einen Prozentsatz den Nachlass in Prozent.</translation>
    </message>
    <message>
        <source>%1, with nothing off</source>
        <translation>%1, ohne Nachlass</translation>
    </message>
    <message>
        <source>%1 instead of %2</source>
        <translation>%1 statt %2</translation>
    </message>
</context>
<context>
    <name>evertill::OffersController</name>
    <message>
        <source>This till leaves it out.</source>
        <translation>Diese Kasse lässt sie aus.</translation>
    </message>
</context>
<context>
    <name>evertill::OrderDraft</name>
    <message>
        <source>Only the server has that store&apos;s sales, and it cannot be reached. This suggestion goes by reorder levels alone.</source>
        <translation>Nur der Server hat die Verkäufe dieser Filiale, und er ist nicht erreichbar. Dieser Vorschlag folgt allein den Meldebeständen.</translation>
    </message>
    <message>
        <source>Total</source>
        <translation>Summe</translation>
    </message>
</context>
<context>
    <name>evertill::OrdersController</name>
    <message>
        <source>Orders</source>
        <translation>Bestellungen</translation>
    </message>
    <message>
        <source>Only the newest %L1 are listed.</source>
        <translation>Nur die neuesten %L1 sind aufgeführt.</translation>
    </message>
    <message>
        <source>Number</source>
        <translation>Nummer</translation>
    </message>
    <message>
        <source>Day</source>
        <translation>Tag</translation>
    </message>
    <message>
        <source>Supplier</source>
        <translation>Lieferant</translation>
    </message>
    <message>
        <source>Store</source>
        <translation>Filiale</translation>
    </message>
    <message>
        <source>State</source>
        <translation>Status</translation>
    </message>
    <message>
        <source>Total</source>
        <translation>Summe</translation>
    </message>
    <message>
        <source>Product</source>
        <translation>Artikel</translation>
    </message>
    <message>
        <source>Supplier&apos;s code</source>
        <translation>Nr. beim Lieferanten</translation>
    </message>
    <message>
        <source>Ordered</source>
        <translation>Bestellt</translation>
    </message>
    <message>
        <source>Received</source>
        <translation>Geliefert</translation>
    </message>
    <message>
        <source>Still to come</source>
        <translation>Steht aus</translation>
    </message>
    <message>
        <source>Each</source>
        <translation>Preis</translation>
    </message>
</context>
<context>
    <name>evertill::OtherLines</name>
    <message>
        <source>Payout</source>
        <translation>Auszahlung</translation>
    </message>
    <message>
        <source>Type how many there are, such as 6.</source>
        <translation>Geben Sie die Anzahl ein, etwa 6.</translation>
    </message>
    <message>
        <source>No category</source>
        <translation>Ohne Kategorie</translation>
    </message>
    <message>
        <source>The code</source>
        <translation>Der Code</translation>
    </message>
    <message>
        <source>Pay out %1 for %2</source>
        <translation>%1 für %2 auszahlen</translation>
    </message>
</context>
<context>
    <name>evertill::OwnServerController</name>
    <message>
        <source>The shop&apos;s server is on this computer, and has been stopped.</source>
        <translation>Der Server des Geschäfts ist auf diesem Computer und wurde angehalten.</translation>
    </message>
    <message>
        <source>The shop&apos;s server is on this computer, and is not running.</source>
        <translation>Der Server des Geschäfts ist auf diesem Computer und läuft nicht.</translation>
    </message>
    <message>
        <source>It starts when the computer does.</source>
        <translation>Er startet mit dem Computer.</translation>
    </message>
    <message>
        <source>It starts when you log in to the computer.</source>
        <translation>Er startet, wenn Sie sich am Computer anmelden.</translation>
    </message>
    <message>
        <source>After the computer restarts, it starts when this till is opened.</source>
        <translation>Nach einem Neustart des Computers startet er, wenn diese Kasse geöffnet wird.</translation>
    </message>
    <message>
        <source>The server was last backed up %1.</source>
        <translation>Letzte Sicherung des Servers: %1.</translation>
    </message>
    <message>
        <source>The server&apos;s backup folder has no backup in it.</source>
        <translation>Im Sicherungsordner des Servers liegt keine Sicherung.</translation>
    </message>
    <message>
        <source>Setting up the server…</source>
        <translation>Server wird eingerichtet…</translation>
    </message>
    <message>
        <source>The shop is shared. Now invite the next till.</source>
        <translation>Das Geschäft ist geteilt. Laden Sie nun die nächste Kasse ein.</translation>
    </message>
    <message>
        <source>Backing up…</source>
        <translation>Sicherung läuft…</translation>
    </message>
    <message>
        <source>Saved to %1.</source>
        <translation>Gespeichert unter %1.</translation>
    </message>
    <message>
        <source>Stopping…</source>
        <translation>Wird angehalten…</translation>
    </message>
    <message>
        <source>Stopped. Its last backup is %1.</source>
        <translation>Angehalten. Seine letzte Sicherung ist %1.</translation>
    </message>
    <message>
        <source>Starting…</source>
        <translation>Wird gestartet…</translation>
    </message>
    <message>
        <source>manage the server</source>
        <translation>den Server verwalten</translation>
    </message>
    <message>
        <source>The shop&apos;s server runs on this computer, which is on no network.</source>
        <translation>Der Server des Geschäfts läuft auf diesem Computer, der in keinem Netzwerk ist.</translation>
    </message>
    <message>
        <source>The shop&apos;s server runs on this computer, at %1.</source>
        <translation>Der Server des Geschäfts läuft auf diesem Computer, unter %1.</translation>
    </message>
</context>
<context>
    <name>evertill::ParkedListModel</name>
    <message>
        <source>Return</source>
        <translation>Retoure</translation>
    </message>
    <message>
        <source>Exchange</source>
        <translation>Umtausch</translation>
    </message>
    <message>
        <source>On till %1</source>
        <translation>Auf Kasse %1</translation>
    </message>
    <message>
        <source>The other till does not answer, so the basket stays there. If it had handed the basket over already, that comes under Recall here when they next meet.</source>
        <translation>Die andere Kasse antwortet nicht, daher bleibt der Warenkorb dort. Hatte sie ihn schon übergeben, erscheint er hier unter den geparkten, sobald beide wieder verbunden sind.</translation>
    </message>
</context>
<context>
    <name>evertill::Paths</name>
    <message>
        <source>%1 is there already. Choose another name.</source>
        <translation>%1 gibt es bereits. Wählen Sie einen anderen Namen.</translation>
    </message>
</context>
<context>
    <name>evertill::PaymentController</name>
    <message>
        <source>Finish, with nothing to pay</source>
        <translation>Ohne Zahlung abschließen</translation>
    </message>
    <message>
        <source>Give back %1</source>
        <translation>%1 zurückzahlen</translation>
    </message>
    <message>
        <source>Change due</source>
        <translation>Rückgeld</translation>
    </message>
    <message>
        <source>Exchanged, nothing to pay</source>
        <translation>Umgetauscht, nichts zu zahlen</translation>
    </message>
    <message>
        <source>Paid in parts, no change</source>
        <translation>In Teilen bezahlt, kein Rückgeld</translation>
    </message>
    <message>
        <source>Paid in cash, no change</source>
        <translation>Bar bezahlt, kein Rückgeld</translation>
    </message>
    <message>
        <source>Paid by card</source>
        <translation>Mit Karte bezahlt</translation>
    </message>
    <message>
        <source>Paid by %1</source>
        <translation>Bezahlt per %1</translation>
    </message>
    <message>
        <source>%1 or over: born on or before %2</source>
        <translation>Ab %1: geboren am oder vor dem %2</translation>
    </message>
    <message>
        <source>You typed %1 for %2. The change would be %3.</source>
        <translation>Sie haben %1 für %2 eingegeben. Das Rückgeld wäre %3.</translation>
    </message>
    <message>
        <source>%1 can pay %2 of this.</source>
        <translation>%1 kann davon %2 zahlen.</translation>
    </message>
    <message>
        <source>Tip</source>
        <translation>Trinkgeld</translation>
    </message>
    <message>
        <source>Tip %1</source>
        <translation>Trinkg. %1</translation>
    </message>
    <message>
        <source>Cashback</source>
        <translation>Bargeld</translation>
    </message>
    <message>
        <source>Cashback %1</source>
        <translation>Bar %1</translation>
    </message>
    <message>
        <source>Tip, on the card</source>
        <translation>Trinkgeld, per Karte</translation>
    </message>
    <message>
        <source>Cashback, on the card</source>
        <translation>Bargeldauszahlung, per Karte</translation>
    </message>
    <message>
        <source>The basket&apos;s discount was more than what is left, so it has been taken off too.</source>
        <translation>Der Rabatt auf den Warenkorb war höher als der Rest und wurde daher auch entfernt.</translation>
    </message>
    <message>
        <source>Cashback due</source>
        <translation>Bar auszuzahlen</translation>
    </message>
    <message>
        <source>Cashback and change due</source>
        <translation>Auszahlung und Rückgeld</translation>
    </message>
    <message>
        <source>A tip of %1 on %2.</source>
        <translation>%1 Trinkgeld auf %2.</translation>
    </message>
    <message>
        <source>A tip or cashback can only go on a card. Pay by card, or first set it to nothing.</source>
        <translation>Trinkgeld und Bargeldauszahlung gehen nur mit Karte. Zahlen Sie mit Karte oder setzen Sie den Betrag zuerst auf null.</translation>
    </message>
    <message>
        <source>Refunded: %1</source>
        <translation>Erstattet: %1</translation>
    </message>
    <message>
        <source>Paid by gift card</source>
        <translation>Mit Geschenkkarte bezahlt</translation>
    </message>
    <message>
        <source>Put on account</source>
        <translation>Angeschrieben</translation>
    </message>
    <message>
        <source>Paid in points</source>
        <translation>Mit Punkten bezahlt</translation>
    </message>
</context>
<context>
    <name>evertill::PeerConnection</name>
    <message>
        <source>The other till does not answer.</source>
        <translation>Die andere Kasse antwortet nicht.</translation>
    </message>
    <message>
        <source>That is no other till of this store, as far as this one knows. A new till is known once both have synced with the server.</source>
        <translation>Das ist keine andere Kasse dieser Filiale, soweit diese weiß. Eine neue Kasse ist bekannt, sobald beide mit dem Server abgeglichen sind.</translation>
    </message>
    <message>
        <source>The other till has sent more than one message may hold.</source>
        <translation>Die andere Kasse hat mehr gesendet, als eine Nachricht fassen darf.</translation>
    </message>
</context>
<context>
    <name>evertill::PeerHub</name>
    <message>
        <source>This till cannot listen for the others on %1. %2</source>
        <translation>Diese Kasse kann auf %1 nicht auf die anderen warten. %2</translation>
    </message>
    <message>
        <source>Give the address as numbers.</source>
        <translation>Geben Sie die Adresse in Ziffern an.</translation>
    </message>
</context>
<context>
    <name>evertill::PeopleListModel</name>
    <message>
        <source>Give them a PIN, or an email address and a password.</source>
        <translation>Geben Sie der Person eine PIN oder eine E-Mail-Adresse und ein Passwort.</translation>
    </message>
</context>
<context>
    <name>evertill::PermissionListModel</name>
    <message>
        <source>Nothing was saved. For &quot;%1&quot;, type a percentage such as 10%, or an amount.</source>
        <translation>Nichts wurde gespeichert. Geben Sie für „%1“ einen Prozentsatz wie 10% oder einen Betrag ein.</translation>
    </message>
    <message>
        <source>Nothing was saved. For &quot;%1&quot;, type an amount.</source>
        <translation>Nichts wurde gespeichert. Geben Sie für „%1“ einen Betrag ein.</translation>
    </message>
    <message>
        <source>10% or an amount</source>
        <translation>10% oder Betrag</translation>
    </message>
    <message>
        <source>An amount</source>
        <translation>Ein Betrag</translation>
    </message>
</context>
<context>
    <name>evertill::PriceChecker</name>
    <message>
        <source>This store</source>
        <translation>Diese Filiale</translation>
    </message>
    <message>
        <source>As of the last sync</source>
        <translation>Stand der letzten Synchronisierung</translation>
    </message>
</context>
<context>
    <name>evertill::PriceTermsForm</name>
    <message>
        <source>All stores</source>
        <translation>Alle Filialen</translation>
    </message>
</context>
<context>
    <name>evertill::PrintController</name>
    <message>
        <source>change the printer</source>
        <translation>den Drucker ändern</translation>
    </message>
    <message>
        <source>try a printer</source>
        <translation>einen Drucker testen</translation>
    </message>
    <message>
        <source>The drawer did not open. %1</source>
        <translation>Die Lade hat sich nicht geöffnet. %1</translation>
    </message>
    <message>
        <source>%1 was not printed. %2</source>
        <translation>%1 wurde nicht gedruckt. %2</translation>
    </message>
    <message>
        <source>%1 was sent to the printer.</source>
        <translation>%1 wurde an den Drucker gesendet.</translation>
    </message>
    <message>
        <source>Saved as %1</source>
        <translation>Gespeichert als %1</translation>
    </message>
    <message>
        <source>Gift receipt %1</source>
        <translation>Geschenkbon %1</translation>
    </message>
    <message>
        <source>The ticket for %1</source>
        <translation>Der Küchenbon zu %1</translation>
    </message>
</context>
<context>
    <name>evertill::ProductEditor</name>
    <message>
        <source>yes or no</source>
        <translation>yes oder no</translation>
    </message>
    <message>
        <source>YYYY-MM-DD</source>
        <translation>JJJJ-MM-TT</translation>
    </message>
</context>
<context>
    <name>evertill::ProductListModel</name>
    <message>
        <source>%1 choices</source>
        <translation>%1 Varianten</translation>
    </message>
</context>
<context>
    <name>evertill::ProductPrices</name>
    <message>
        <source>Regular price</source>
        <translation>Normalpreis</translation>
    </message>
    <message>
        <source>Ask price</source>
        <translation>Preiseingabe</translation>
    </message>
    <message>
        <source>Ended</source>
        <translation>Beendet</translation>
    </message>
    <message>
        <source>Special price</source>
        <translation>Sonderpreis</translation>
    </message>
    <message>
        <source>Not used, since it is no lower than the regular price</source>
        <translation>Gilt nicht, da nicht niedriger als der Normalpreis</translation>
    </message>
</context>
<context>
    <name>evertill::ProductTable</name>
    <message>
        <source>All categories</source>
        <translation>Alle Kategorien</translation>
    </message>
    <message>
        <source>All brands</source>
        <translation>Alle Marken</translation>
    </message>
    <message>
        <source>All suppliers</source>
        <translation>Alle Lieferanten</translation>
    </message>
    <message>
        <source>In this order, only the first %L1 are listed. A search or a filter finds the others.</source>
        <translation>In dieser Reihenfolge sind nur die ersten %L1 aufgeführt. Eine Suche oder ein Filter findet die übrigen.</translation>
    </message>
</context>
<context>
    <name>evertill::ReceiptLookUp</name>
    <message>
        <source>Look up %1, of another store</source>
        <translation>%1 aus einer anderen Filiale suchen</translation>
    </message>
    <message>
        <source>See a customer&apos;s purchases in all stores</source>
        <translation>Die Einkäufe eines Kunden in allen Filialen sehen</translation>
    </message>
    <message>
        <source>The server lists %L1 receipts from all stores, %2 in all.</source>
        <translation>Der Server nennt %L1 Bons aus allen Filialen, zusammen %2.</translation>
    </message>
    <message>
        <source>Only the server has other stores&apos; receipts, and this till is offline. Try again once it is online.</source>
        <translation>Nur der Server hat die Bons anderer Filialen, und diese Kasse ist offline. Versuchen Sie es erneut, sobald sie online ist.</translation>
    </message>
</context>
<context>
    <name>evertill::RefundModel</name>
    <message>
        <source>This receipt has no more of %1 to refund.</source>
        <translation>Auf diesem Bon ist von %1 nichts mehr zu erstatten.</translation>
    </message>
    <message>
        <source>Only %1 can still be refunded.</source>
        <translation>Es kann nur noch die Menge %1 erstattet werden.</translation>
    </message>
    <message>
        <source>Refund %1 for %2</source>
        <translation>%1 für %2 erstatten</translation>
    </message>
    <message>
        <source>Another till has just refunded part of this sale. Check what goes back now.</source>
        <translation>Eine andere Kasse hat gerade einen Teil dieses Verkaufs erstattet. Prüfen Sie, was jetzt zurückgezahlt wird.</translation>
    </message>
    <message>
        <source>The refund was not made. %1</source>
        <translation>Die Erstattung wurde nicht gebucht. %1</translation>
    </message>
    <message>
        <source>Give back %1.</source>
        <translation>Zahlen Sie %1 zurück.</translation>
    </message>
    <message>
        <source>Already refunded</source>
        <translation>Bereits erstattet</translation>
    </message>
    <message>
        <source>Up to %1</source>
        <translation>Bis zu %1</translation>
    </message>
    <message>
        <source>Refund %1</source>
        <translation>%1 erstatten</translation>
    </message>
    <message>
        <source>Take back %1 of %2</source>
        <translation>Ware für %1 aus %2 zurücknehmen</translation>
    </message>
    <message>
        <source>Take back %1.</source>
        <translation>Nehmen Sie %1 zurück.</translation>
    </message>
    <message>
        <source>Comes back with its item</source>
        <translation>Geht mit seinem Artikel zurück</translation>
    </message>
    <message>
        <source>Refunded: %1.</source>
        <translation>Erstattet: %1.</translation>
    </message>
    <message>
        <source>Till %1 has begun to refund some of this.</source>
        <translation>Kasse %1 hat begonnen, einen Teil davon zu erstatten.</translation>
    </message>
    <message>
        <source>Sold in %1. The money and the goods are this store&apos;s, and that store is told.</source>
        <translation>Verkauft in %1. Geld und Ware zählen zu dieser Filiale, und die andere erfährt davon.</translation>
    </message>
    <message>
        <source>What an exchange leaves over goes back as it was paid. Choose that, or make the refund and then pay with the credit.</source>
        <translation>Was bei einem Umtausch übrig bleibt, geht zurück, wie es bezahlt wurde. Wählen Sie das, oder erstatten Sie zuerst und bezahlen Sie dann mit dem Guthaben.</translation>
    </message>
</context>
<context>
    <name>evertill::ReviewListModel</name>
    <message>
        <source>Settled: %1</source>
        <translation>Geklärt: %1</translation>
    </message>
    <message>
        <source>%1 settled.</source>
        <translation>%1 geklärt.</translation>
    </message>
    <message>
        <source>%1 dismissed.</source>
        <translation>%1 verworfen.</translation>
    </message>
    <message>
        <source>It will be sent again. If it is set aside once more, it comes back here.</source>
        <translation>Der Eintrag wird erneut gesendet. Wird er wieder zurückgestellt, erscheint er wieder hier.</translation>
    </message>
    <message>
        <source>%1 cannot be written (%2). Choose another folder in Settings.</source>
        <translation>%1 kann nicht geschrieben werden (%2). Wählen Sie unter „Einstellungen“ einen anderen Ordner.</translation>
    </message>
    <message>
        <source>Saved as %1</source>
        <translation>Gespeichert als %1</translation>
    </message>
    <message>
        <source>Dealt with on another till: %1</source>
        <translation>An einer anderen Kasse erledigt: %1</translation>
    </message>
    <message>
        <source>%1 ticked</source>
        <translation>%1 ausgewählt</translation>
    </message>
    <message>
        <source>Settle the changes from two tills (%1) all at once.</source>
        <translation>Klären Sie die Änderungen von zwei Kassen (%1) alle auf einmal.</translation>
    </message>
    <message>
        <source>Make one product of each pair with one SKU (%1).</source>
        <translation>Führen Sie jedes Paar mit derselben Artikelnummer (%1) zu einem Artikel zusammen.</translation>
    </message>
    <message>
        <source>For each pair of products with one barcode (%1), choose which keeps it.</source>
        <translation>Wählen Sie für jedes Artikelpaar mit demselben Barcode (%1), welcher ihn behält.</translation>
    </message>
    <message>
        <source>The other pairs of products come next.</source>
        <translation>Die übrigen Artikelpaare folgen danach.</translation>
    </message>
    <message>
        <source>Rejected entries that hold money are never dismissed.</source>
        <translation>Abgelehnte Einträge, die Geld enthalten, werden nie verworfen.</translation>
    </message>
</context>
<context>
    <name>evertill::SaleController</name>
    <message>
        <source>Return without a receipt</source>
        <translation>Retoure ohne Bon</translation>
    </message>
    <message>
        <source>Exchange for %1</source>
        <translation>Umtausch zu %1</translation>
    </message>
    <message>
        <source>Exchange</source>
        <translation>Umtausch</translation>
    </message>
    <message>
        <source>Includes %1 tax</source>
        <translation>Enthält %1 Steuer</translation>
    </message>
    <message>
        <source>Whole basket</source>
        <translation>Ganzer Warenkorb</translation>
    </message>
    <message>
        <source>The note</source>
        <translation>Die Notiz</translation>
    </message>
    <message>
        <source>Cancel the exchange, which can no longer be made. %1</source>
        <translation>Brechen Sie den Umtausch ab; er ist nicht mehr möglich. %1</translation>
    </message>
    <message>
        <source>Total</source>
        <translation>Summe</translation>
    </message>
    <message>
        <source>Returned goods</source>
        <translation>Retournierte Ware</translation>
    </message>
    <message>
        <source>Void %1 × %2</source>
        <translation>%1 × %2 stornieren</translation>
    </message>
    <message>
        <source>Void the basket of %1</source>
        <translation>Den Warenkorb über %1 stornieren</translation>
    </message>
    <message>
        <source>The basket has changed since the manager was asked. Try again.</source>
        <translation>Der Warenkorb hat sich geändert, seit der Manager gefragt wurde. Versuchen Sie es erneut.</translation>
    </message>
    <message>
        <source>The basket has changed. Close this, and try again.</source>
        <translation>Der Warenkorb hat sich geändert. Schließen Sie dies und versuchen Sie es erneut.</translation>
    </message>
    <message>
        <source>Void a modifier of %1</source>
        <translation>Ein Extra von %1 stornieren</translation>
    </message>
    <message>
        <source>One more item for: %1</source>
        <translation>Noch ein Stück für: %1</translation>
    </message>
    <message>
        <source>%1 more for: %2</source>
        <translation>Noch %1 für: %2</translation>
    </message>
    <message>
        <source>%1 (takes nothing off yet)</source>
        <translation>%1 (zieht noch nichts ab)</translation>
    </message>
    <message>
        <source>This till cannot apply some offers, such as %1. See Offers in the back office.</source>
        <translation>Diese Kasse kann einige Aktionen nicht anwenden, etwa %1. Siehe Aktionen in der Verwaltung.</translation>
    </message>
</context>
<context>
    <name>evertill::SalesListModel</name>
    <message>
        <source>This till</source>
        <translation>Diese Kasse</translation>
    </message>
    <message>
        <source>Till %1</source>
        <translation>Kasse %1</translation>
    </message>
    <message>
        <source>Today</source>
        <translation>Heute</translation>
    </message>
    <message>
        <source>Refund: %1</source>
        <translation>Erstattung: %1</translation>
    </message>
</context>
<context>
    <name>evertill::ScaleSetup</name>
    <message>
        <source>The scale says %1 %2.</source>
        <translation>Die Waage zeigt %1 %2.</translation>
    </message>
    <message>
        <source>Asking the scale…</source>
        <translation>Die Waage wird abgefragt…</translation>
    </message>
    <message>
        <source>The scale answers. Put something on it to check its weight.</source>
        <translation>Die Waage antwortet. Legen Sie etwas darauf, um das Gewicht zu prüfen.</translation>
    </message>
</context>
<context>
    <name>evertill::ScannerTest</name>
    <message>
        <source>The scanner typed</source>
        <translation>Der Scanner tippte</translation>
    </message>
    <message>
        <source>Read by the keys&apos; positions</source>
        <translation>Nach der Lage der Tasten gelesen</translation>
    </message>
    <message>
        <source>The scanner types as a US keyboard</source>
        <translation>Der Scanner tippt wie eine US-Tastatur</translation>
    </message>
    <message>
        <source>The till allows for that. If a code still comes out wrong, set the scanner to this computer&apos;s layout with the codes in its manual.</source>
        <translation>Die Kasse gleicht das aus. Kommt ein Code trotzdem falsch an, stellen Sie den Scanner mit den Codes aus seinem Handbuch auf die Belegung dieses Computers.</translation>
    </message>
    <message>
        <source>A receipt&apos;s number</source>
        <translation>Eine Bonnummer</translation>
    </message>
    <message>
        <source>Use by %1</source>
        <translation>Zu verbrauchen bis %1</translation>
    </message>
    <message>
        <source>The till takes it for</source>
        <translation>Die Kasse erkennt</translation>
    </message>
</context>
<context>
    <name>evertill::Session</name>
    <message>
        <source>That is somebody else&apos;s password.</source>
        <translation>Das ist das Passwort einer anderen Person.</translation>
    </message>
</context>
<context>
    <name>evertill::ShiftListModel</name>
    <message>
        <source>Count the cash in the drawer, and open a shift with it. A sale made before that opens one with no float.</source>
        <translation>Zählen Sie das Bargeld in der Lade und öffnen Sie damit eine Schicht. Ein Verkauf davor öffnet eine ohne Anfangsbestand.</translation>
    </message>
    <message>
        <source>Opened %1 by %2, with a float of %3.</source>
        <translation>Geöffnet %1 von %2, mit %3 Anfangsbestand.</translation>
    </message>
    <message>
        <source>%1 paid in.</source>
        <translation>%1 eingelegt.</translation>
    </message>
    <message>
        <source>%1 paid out.</source>
        <translation>%1 entnommen.</translation>
    </message>
    <message>
        <source>The shift is closed, and the drawer is exact.</source>
        <translation>Die Schicht ist geschlossen, und die Kasse stimmt.</translation>
    </message>
    <message>
        <source>The shift is closed. The drawer is %1.</source>
        <translation>Die Schicht ist geschlossen. In der Lade sind %1.</translation>
    </message>
    <message>
        <source>Recorded that the drawer was opened with no sale.</source>
        <translation>Das Öffnen der Lade ohne Verkauf wurde erfasst.</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Offen</translation>
    </message>
    <message>
        <source>Pay in %1: %2</source>
        <translation>%1 einlegen: %2</translation>
    </message>
    <message>
        <source>Pay out %1: %2</source>
        <translation>%1 entnehmen: %2</translation>
    </message>
    <message>
        <source>Paid in</source>
        <translation>Einlage</translation>
    </message>
    <message>
        <source>Paid out</source>
        <translation>Entnahme</translation>
    </message>
    <message>
        <source>Open the drawer with no sale</source>
        <translation>Lade ohne Verkauf öffnen</translation>
    </message>
    <message>
        <source>%1 is an unlikely count. Check what you typed, and count the drawer again. Your next count closes the shift.</source>
        <translation>%1 ist unwahrscheinlich. Prüfen Sie Ihre Eingabe und zählen Sie die Lade noch einmal. Die nächste Zählung schließt die Schicht.</translation>
    </message>
    <message>
        <source>The count is corrected, and the drawer is exact.</source>
        <translation>Die Zählung ist berichtigt, und die Lade stimmt.</translation>
    </message>
    <message>
        <source>The count is corrected. The drawer is %1.</source>
        <translation>Die Zählung ist berichtigt. Die Lade: %1.</translation>
    </message>
</context>
<context>
    <name>evertill::StockController</name>
    <message>
        <source>%1 in stock</source>
        <translation>%1 auf Lager</translation>
    </message>
    <message>
        <source>As expected</source>
        <translation>Wie erwartet</translation>
    </message>
    <message>
        <source>%1 expected</source>
        <translation>%1 erwartet</translation>
    </message>
    <message>
        <source>Cost %1</source>
        <translation>EK %1</translation>
    </message>
    <message>
        <source>%1 was given no quantity.</source>
        <translation>Für %1 wurde keine Menge eingegeben.</translation>
    </message>
    <message>
        <source>No product has this code, so it was not added: %1.</source>
        <translation>Kein Artikel hat diesen Code, daher wurde er nicht hinzugefügt: %1.</translation>
    </message>
    <message>
        <source>Cost of one %1</source>
        <translation>EK-Preis je Einheit: %1</translation>
    </message>
    <message>
        <source>The file was not attached, since its delivery is no longer showing.</source>
        <translation>Die Datei wurde nicht angehängt, da ihre Lieferung nicht mehr angezeigt wird.</translation>
    </message>
    <message>
        <source>%1 expected, not checked</source>
        <translation>%1 erwartet, nicht geprüft</translation>
    </message>
    <message>
        <source>This other delivery is still in hand. Save or discard it, and then receive the order.</source>
        <translation>Diese andere Lieferung ist noch in Arbeit. Speichern oder verwerfen Sie sie, und nehmen Sie dann die Bestellung an.</translation>
    </message>
    <message>
        <source>The stock of 1 product is up to date.</source>
        <translation>Der Bestand von 1 Artikel ist aktualisiert.</translation>
    </message>
    <message>
        <source>The stock of %L1 products is up to date.</source>
        <translation>Der Bestand von %L1 Artikeln ist aktualisiert.</translation>
    </message>
    <message>
        <source>The list has been added to the stocktake. Stock changes when that is finished.</source>
        <translation>Die Liste wurde in die Inventur aufgenommen. Der Bestand ändert sich mit deren Abschluss.</translation>
    </message>
</context>
<context>
    <name>evertill::StockPapers</name>
    <message>
        <source>Saved as %1.</source>
        <translation>Gespeichert als %1.</translation>
    </message>
</context>
<context>
    <name>evertill::StocktakeController</name>
    <message>
        <source>Everything</source>
        <translation>Alles</translation>
    </message>
    <message>
        <source>Stocktake</source>
        <translation>Inventur</translation>
    </message>
    <message>
        <source>Counted so far: %L1 of %L2 products. No stock changes until it is finished.</source>
        <translation>Bisher gezählt: %L1 von %L2 Artikeln. Bis zum Abschluss ändert sich kein Bestand.</translation>
    </message>
    <message>
        <source>The stock is now set to the count. At cost, that is a loss of %1.</source>
        <translation>Der Bestand ist jetzt auf die Zählung gesetzt. Zu EK-Preisen ist das ein Verlust von %1.</translation>
    </message>
    <message>
        <source>The stock is now set to the count. At cost, that is a gain of %1.</source>
        <translation>Der Bestand ist jetzt auf die Zählung gesetzt. Zu EK-Preisen ist das ein Mehrbestand von %1.</translation>
    </message>
    <message>
        <source>The stock is now set to the count. At cost, the difference is %1.</source>
        <translation>Der Bestand ist jetzt auf die Zählung gesetzt. Zu EK-Preisen beträgt die Differenz %1.</translation>
    </message>
</context>
<context>
    <name>evertill::StoredValueEntry</name>
    <message>
        <source>Sell or top up</source>
        <translation>Verkaufen oder aufladen</translation>
    </message>
    <message>
        <source>New gift card</source>
        <translation>Neue Geschenkkarte</translation>
    </message>
    <message>
        <source>The basket is another customer&apos;s. Finish it, or park it.</source>
        <translation>Der Warenkorb gehört einem anderen Kunden. Schließen Sie ihn ab, oder parken Sie ihn.</translation>
    </message>
    <message>
        <source>Payment from %1</source>
        <translation>Zahlung von %1</translation>
    </message>
    <message>
        <source>They owe %1, so %2 would be left as store credit.</source>
        <translation>Offen ist %1, also bliebe %2 als Guthaben.</translation>
    </message>
    <message>
        <source>All of %1</source>
        <translation>Alles: %1</translation>
    </message>
    <message>
        <source>Top up …%1 (%2)</source>
        <translation>…%1 aufladen (%2)</translation>
    </message>
</context>
<context>
    <name>evertill::SyncController</name>
    <message>
        <source>1 sale waiting</source>
        <translation>1 Verkauf wartet</translation>
    </message>
    <message>
        <source>%1 sales waiting</source>
        <translation>%1 Verkäufe warten</translation>
    </message>
    <message>
        <source>changes waiting</source>
        <translation>Änderungen warten</translation>
    </message>
    <message>
        <source>Working alone</source>
        <translation>Einzelbetrieb</translation>
    </message>
    <message>
        <source>Synced, %1 set aside</source>
        <translation>Synchron, %1 zurückgestellt</translation>
    </message>
    <message>
        <source>All synced</source>
        <translation>Alles synchron</translation>
    </message>
    <message>
        <source>Syncing</source>
        <translation>Sync läuft</translation>
    </message>
    <message>
        <source>Offline</source>
        <translation>Offline</translation>
    </message>
    <message>
        <source>Sync problem</source>
        <translation>Sync-Problem</translation>
    </message>
    <message>
        <source>Not synced yet</source>
        <translation>Noch nicht synchronisiert</translation>
    </message>
    <message>
        <source>No server</source>
        <translation>Kein Server</translation>
    </message>
    <message>
        <source>Last synced %1</source>
        <translation>Zuletzt synchronisiert: %1</translation>
    </message>
    <message>
        <source>Sales are kept on this till only. Join a server to share them with other tills and to have a second copy.</source>
        <translation>Verkäufe werden nur auf dieser Kasse gespeichert. Verbinden Sie sie mit einem Server, um die Verkäufe mit anderen Kassen zu teilen und eine zweite Kopie zu haben.</translation>
    </message>
    <message>
        <source>Keep selling: everything is saved on this till, and goes up by itself when it can.</source>
        <translation>Verkaufen Sie weiter: Alles wird auf dieser Kasse gespeichert und von selbst gesendet, sobald es geht.</translation>
    </message>
    <message>
        <source>Sending to the server.</source>
        <translation>Wird an den Server gesendet.</translation>
    </message>
    <message>
        <source>Everything from this till is on the server.</source>
        <translation>Alles von dieser Kasse ist auf dem Server.</translation>
    </message>
    <message>
        <source>This computer&apos;s clock is %1 the server&apos;s. Set whichever is wrong: sales take their date from this one.</source>
        <translation>Die Uhr dieses Computers geht gegenüber dem Server %1. Stellen Sie die falsche von beiden: Diese hier bestimmt das Datum der Verkäufe.</translation>
    </message>
    <message>
        <source>No internet. Sharing with 1 till</source>
        <translation>Offline. Teilt mit 1 Kasse</translation>
    </message>
    <message>
        <source>No internet. Sharing with %1 tills</source>
        <translation>Offline. Teilt mit %1 Kassen</translation>
    </message>
    <message>
        <source>The server is on the shop&apos;s own network. See that its computer is on.</source>
        <translation>Der Server steht im Netzwerk des Geschäfts. Prüfen Sie, ob sein Computer an ist.</translation>
    </message>
    <message>
        <source>1 change waits for a manager under &quot;To review&quot;.</source>
        <translation>1 Änderung wartet unter „Zu klären“ auf einen Manager.</translation>
    </message>
    <message>
        <source>%L1 changes wait for a manager under &quot;To review&quot;.</source>
        <translation>%L1 Änderungen warten unter „Zu klären“ auf einen Manager.</translation>
    </message>
</context>
<context>
    <name>evertill::SyncDetails</name>
    <message>
        <source>Comparing, as soon as the server answers…</source>
        <translation>Der Vergleich beginnt, sobald der Server antwortet…</translation>
    </message>
    <message>
        <source>change what this till keeps</source>
        <translation>die Aufbewahrung auf dieser Kasse ändern</translation>
    </message>
    <message>
        <source>Checked %1.</source>
        <translation>Geprüft: %1.</translation>
    </message>
    <message>
        <source>The day&apos;s sales have not been checked against the server yet. The till keeps trying.</source>
        <translation>Die Verkäufe des Tages wurden noch nicht mit dem Server verglichen. Die Kasse versucht es weiter.</translation>
    </message>
    <message>
        <source>%1 (this till)</source>
        <translation>%1 (diese Kasse)</translation>
    </message>
    <message>
        <source>change this till&apos;s settings</source>
        <translation>die Einstellungen dieser Kasse ändern</translation>
    </message>
    <message>
        <source>Sharing now.</source>
        <translation>Teilt gerade.</translation>
    </message>
    <message>
        <source>Last heard here %1.</source>
        <translation>Hier zuletzt gehört: %1.</translation>
    </message>
    <message>
        <source>Never heard here.</source>
        <translation>Hier noch nie gehört.</translation>
    </message>
    <message>
        <source>This till&apos;s address for sharing: %1</source>
        <translation>Adresse dieser Kasse zum Teilen: %1</translation>
    </message>
</context>
<context>
    <name>evertill::TableModel</name>
    <message>
        <source>That row is no longer listed, so nothing was changed.</source>
        <translation>Diese Zeile ist nicht mehr aufgeführt, daher wurde nichts geändert.</translation>
    </message>
</context>
<context>
    <name>evertill::TenderChanger</name>
    <message>
        <source>Choose how it was really paid.</source>
        <translation>Wählen Sie, wie tatsächlich bezahlt wurde.</translation>
    </message>
    <message>
        <source>%1: %2 instead of %3</source>
        <translation>%1: %2 statt %3</translation>
    </message>
    <message>
        <source>The tender is changed. %1.</source>
        <translation>Die Zahlungsart ist geändert. %1.</translation>
    </message>
</context>
<context>
    <name>evertill::TerminalLine</name>
    <message>
        <source>Cancelling…</source>
        <translation>Wird abgebrochen…</translation>
    </message>
    <message>
        <source>Reaching the terminal…</source>
        <translation>Verbindung zum Terminal…</translation>
    </message>
</context>
<context>
    <name>evertill::TerminalPayments</name>
    <message>
        <source>Back to the card</source>
        <translation>Zurück auf die Karte</translation>
    </message>
    <message>
        <source>Card payment</source>
        <translation>Kartenzahlung</translation>
    </message>
    <message>
        <source>The terminal&apos;s end of day</source>
        <translation>Kassenschnitt des Terminals</translation>
    </message>
    <message>
        <source>The till could not record what the terminal did. %1</source>
        <translation>Die Kasse konnte nicht erfassen, was das Terminal getan hat. %1</translation>
    </message>
    <message>
        <source>Card slip</source>
        <translation>Kartenbeleg</translation>
    </message>
    <message>
        <source>Nothing was paid back.</source>
        <translation>Es wurde nichts zurückgezahlt.</translation>
    </message>
    <message>
        <source>Nothing was charged.</source>
        <translation>Es wurde nichts abgebucht.</translation>
    </message>
    <message>
        <source>It went through, and is on receipt %1.</source>
        <translation>Der Vorgang ist erfolgt und steht auf Bon %1.</translation>
    </message>
</context>
<context>
    <name>evertill::TillAccess</name>
    <message>
        <source>The two passphrases differ. Type them again.</source>
        <translation>Die beiden Passphrasen stimmen nicht überein. Geben Sie sie erneut ein.</translation>
    </message>
    <message>
        <source>Give the key file&apos;s whole path, such as %1.</source>
        <translation>Geben Sie den vollständigen Pfad der Schlüsseldatei an, etwa %1.</translation>
    </message>
</context>
<context>
    <name>evertill::TillListModel</name>
    <message>
        <source>%1 (this till)</source>
        <translation>%1 (diese Kasse)</translation>
    </message>
    <message>
        <source>These tills are too old, and ignore permissions until they are upgraded: %1.</source>
        <translation>Diese Kassen sind zu alt und ignorieren Rechte bis zu ihrer Aktualisierung: %1.</translation>
    </message>
</context>
</TS>
