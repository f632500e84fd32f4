#include "models/exchange/ProductRows.h"

#include "models/retail/Barcode.h"
#include "models/schema/ProductFields.h"
#include "models/shop/catalogue/ProductEdits.h"
#include "models/shop/common/Plural.h"
#include "sync/protocol/Limits.h"

#include <QObject>

namespace evertill {

namespace {

using Field = ImportField;

/// Runs `read`, naming the field in what it refuses.
template <class Read>
auto inField(Field field, Read read)
{
    auto value = attempt(read);
    if (!value)
        refuse(ErrorCode::Invalid, fieldLabel(field) + ": " + value.error().message);
    return must(std::move(value));
}

/// For what a product can do without.
void orWithout(ProductRow &product, const std::function<void()> &read)
{
    if (const Result<> outcome = attempt(read); !outcome)
        product.problems << QObject::tr("%1 The product came in without it.").arg(outcome.error().message);
}

QString cellOrEmpty(const ImportRow &row, Field field)
{
    return row.raw(field).value_or(QString());
}

QStringList barcodesIn(const QString &cell)
{
    static const QRegularExpression list(R"(\A\d{8,}(?:[\s,;/]+\d{8,})+[\s,;]*\z)");
    static const QRegularExpression gaps(R"([\s,;/]+)");
    static const QRegularExpression spaced(R"(\A\d+(?:[ -]\d+)+\z|\A\d{1,3}(?:[,.'\x{a0}\x{202f}]\d{3})+\z)");
    static const QRegularExpression inThousands(R"(\A[1-9]\d{0,2}(?:[, '\x{a0}\x{202f}]\d{3})+\z)");
    static const QRegularExpression notDigit(R"(\D)");
    if (isDigits(cell))
        return {cell};
    // As it is printed under its bars, an ISBN with its hyphens, or grouped in thousands by a spreadsheet.
    if (const QString bare = cell.contains(spaced) ? QString(cell).remove(notDigit) : QString();
        (bare.size() >= 12 && isGtin(bare)) || (bare.size() >= 8 && cell.contains(inThousands)))
        return {bare};
    return cell.contains(list) ? cell.split(gaps, Qt::SkipEmptyParts) : cell.split(u'|', Qt::SkipEmptyParts);
}

/// `taken` is how many the rows before it had. An import holds them all in memory.
QStringList barcodesOfRow(const ImportRow &row, qsizetype taken)
{
    constexpr qsizetype mostInRow = 1000;
    constexpr qsizetype mostInFile = 2'000'000;
    QStringList codes;
    for (const QString &cell : row.all(Field::Barcode)) {
        if (cell.size() > limits::longTextLength || (codes << barcodesIn(cell)).size() > mostInRow)
            refuse(ErrorCode::TooLarge, QObject::tr("There can be at most %L1 barcodes in a row, in %L2 characters.")
                                            .arg(mostInRow)
                                            .arg(limits::longTextLength));
    }
    if (taken + codes.size() > mostInFile)
        refuse(ErrorCode::TooLarge,
               QObject::tr("There can be at most %L1 barcodes in a file. Import the rest as another.").arg(mostInFile));
    return codes;
}

} // namespace

ProductRows::ProductRows(const ImportFile &file, const Currency &currency, QDate today)
    : m_file(file), m_format(file.plan().format()), m_prices(file, currency, today), m_taxes(file), m_modifiers(file)
{
    using enum ImportField;
    m_inherited = m_format.inherits + QList{Name,    Category, Supplier, Description, Unit,     ByWeight, Tax,
                                            TaxName, TaxFlag,  Taxable,  OnSale,      Archived, UsualTax, ModifierFlag};
    survey();
}

QStringList ProductRows::keysOf(const ImportRow &row)
{
    return {"group:" + cellOrEmpty(row, Field::Group), cellOrEmpty(row, Field::Sku),
            "id:" + cellOrEmpty(row, Field::RowId)};
}

QString ProductRows::wantedKey(const ImportRow &row)
{
    return row.says(Field::Group) && !row.says(Field::Name) ? "group:" + cellOrEmpty(row, Field::Group)
                                                            : cellOrEmpty(row, Field::Parent);
}

void ProductRows::survey()
{
    QSet<QString> wanted;
    QString lastName;
    int lastWhole = 0;
    m_file.forEachRow([&](int number, const QStringList &cells) {
        const ImportRow row(m_file, cells);
        if (continuesAnother(row)) {
            // More than a product can bear, so that the row is refused and not cut short.
            constexpr qsizetype mostKept = 16;
            if ((row.says(Field::Tax) || row.says(Field::Variant)) && m_continuations[lastWhole].size() < mostKept)
                m_continuations[lastWhole] << row;
            return;
        }
        lastWhole = number;
        const bool isItem = row.says(Field::Name) || row.says(Field::Variant);
        lastName = row.says(Field::Name) ? cellOrEmpty(row, Field::Name) : lastName;
        m_rowsWithName[qHash(lastName.toCaseFolded())] += isItem ? 1 : 0;
        const size_t sku = qHash(cellOrEmpty(row, Field::Sku));
        (m_givenSkus.contains(sku) && row.says(Field::Sku) ? m_sharedSkus : m_givenSkus) << sku;
        if (const QString key = wantedKey(row); !key.isEmpty() && !reasonToSkip(row))
            wanted << key;
    });
    if (wanted.isEmpty())
        return;
    m_file.forEachRow([&](int, const QStringList &cells) {
        const ImportRow row(m_file, cells);
        for (const QString &key : keysOf(row)) {
            if (row.says(Field::Name) && wanted.remove(key))
                m_heads.insert(key, row);
        }
    });
}

bool ProductRows::continuesAnother(const ImportRow &row) const
{
    using enum ImportField;
    return m_format.continues && std::ranges::none_of(QList{Name, RowId, Sku, Barcode, Price}, [&](Field field) {
               return row.says(field);
           });
}

ImportRow ProductRows::wholeRow(int number, const QStringList &cells) const
{
    ImportRow row(m_file, cells);
    for (const ImportRow &more : m_continuations.value(number)) {
        row.append(more, Field::Tax, "; ");
        row.append(more, Field::Variant, " / ");
    }
    // It lists the choices, which are no products unless each has a row.
    if (m_format.namedRowIsParent && row.says(Field::Name))
        row.clear(Field::Variant);
    return row;
}

std::optional<ProductRows::Remark> ProductRows::reasonToSkip(const ImportRow &row) const
{
    using enum ImportField;
    const QString kind = cellOrEmpty(row, RowKind).section(u',', 0, 0).toLower();
    if (!kind.isEmpty() && importWords("parent_kind").contains(kind))
        return IsParent;
    if (!kind.isEmpty() && importWords("not_an_item").contains(kind))
        return IsNoItem;
    if (ModifierRows::holds(row))
        return IsModifier;
    if (continuesAnother(row))
        return IsOnlyDetail;
    if ((row.says(HasVariants) && !row.says(Price))
        || (m_format.namedRowIsParent && row.says(Name) && m_heads.contains(keysOf(row).first())))
        return IsParent;
    if (row.says(Component)
        && (!row.says(Name) || m_rowOfSku.contains(cellOrEmpty(row, Sku)) || (!row.says(Price) && !row.says(Sku))))
        return IsOnlyDetail;
    if (row.says(Barcode) || (row.says(Name) && row.says(Sku)))
        return std::nullopt;
    if (meansTotal(cellOrEmpty(row, row.says(Name) ? Name : Sku)))
        return IsTotal;
    if (!m_format.name.isEmpty() && !row.says(Name) && !row.says(Sku) && !row.says(Price) && !row.says(Variant)
        && !row.says(Tax) && !(m_format.namedRowIsParent && row.says(Stock)))
        return IsOnlyDetail;
    return std::nullopt;
}

bool ProductRows::isOffSale(const ImportRow &row)
{
    const auto saysNo = [](const QString &cell) { return ImportRow::flagIn(cell) == false; };
    const QStringList places = row.all(Field::SoldAt);
    return row.flag(Field::Archived) == true || std::ranges::any_of(row.all(Field::OnSale), saysNo)
           || (!places.isEmpty() && std::ranges::all_of(places, saysNo));
}

void ProductRows::refuseStray(const ImportRow &row) const
{
    const ColumnPlan &plan = m_file.plan();
    if (row.says(Field::Name) && m_format.name.isEmpty() && (plan.has(Field::Sku) || plan.has(Field::Barcode))
        && plan.has(Field::Price) && row.filledCells() == 1)
        refuse(ErrorCode::Invalid,
               QObject::tr("\"%1\" stands alone, like a heading. If it is a product, give it a SKU or a price.")
                   .arg(cellOrEmpty(row, Field::Name).left(60)));

    if (row.says(Field::Tax) && row.filledCells() == 1)
        refuse(ErrorCode::Invalid,
               QObject::tr("It holds only a further tax, \"%1\". Add that to the product above by hand.")
                   .arg(cellOrEmpty(row, Field::Tax).left(60)));
}

const ImportRow *ProductRows::headOf(const ImportRow &row) const
{
    if (const auto found = m_heads.constFind(wantedKey(row)); found != m_heads.constEnd())
        return &*found;
    if (!row.says(Field::Variant) || row.says(Field::Group))
        return nullptr;
    if (m_lastParent)
        return &*m_lastParent;
    return !row.says(Field::Name) && m_lastNamed ? &*m_lastNamed : nullptr;
}

std::optional<ProductRow> ProductRows::read(int number, const QStringList &cells)
{
    m_file.checkShape(cells);
    ImportRow row = wholeRow(number, cells);
    if (row.says(Field::Name) && (row.says(Field::HasVariants) || !row.says(Field::Variant)))
        m_lastParent = row.says(Field::HasVariants) && !row.says(Field::Price) ? std::optional(row) : std::nullopt;
    const auto skip = [&](Remark why) {
        ++m_remarks.at(why);
        return std::nullopt;
    };
    if (const auto why = reasonToSkip(row))
        return skip(*why);
    refuseStray(row);

    const ImportRow *head = headOf(row);
    if (head)
        row.inherit(*head, m_inherited);
    else if (row.says(Field::Name))
        m_lastNamed = row;
    if (isOffSale(row) || ((row.says(Field::Parent) || m_format.namedRowIsParent) && head && isOffSale(*head)))
        return skip(IsNotOnSale);

    ProductRow product;
    readName(row, head, product);
    readDetails(row, product);
    inField(Field::Price, [&] { m_remarks.at(HasOffer) += m_prices.read(row, product.draft) ? 1 : 0; });
    orWithout(product, [&] { inField(Field::Price, [&] { product.locatedPrices = m_prices.byLocation(row); }); });
    readTaxes(row, product.draft);
    readCodes(number, row, product);
    orWithout(product, [&] { product.draft.modifierSets = m_modifiers.setsOf(number, row); });
    if (constexpr qsizetype mostListed = 10; product.problems.size() > mostListed + 1) {
        const qsizetype more = product.problems.size() - mostListed;
        product.problems = product.problems.first(mostListed)
                           << plural(more, QObject::tr("This row has 1 more problem."),
                                     QObject::tr("This row has %L1 more problems."));
    }
    return product;
}

QString ProductRows::variantOf(const ImportRow &row) const
{
    static const QStringList &plain = importWords("plain_variant");
    // A product that has no variants can still have attributes.
    if (!row.says(Field::Variant) || (m_file.plan().has(Field::Parent) && !row.says(Field::Parent)))
        return {};
    QStringList values = row.all(Field::Variant);
    values.removeAll(QString());
    const bool isAlone = m_rowsWithName.value(qHash(cellOrEmpty(row, Field::Name).toCaseFolded())) <= 1;
    if (!m_format.isVerbatim && isAlone && values.size() == 1 && plain.contains(values.first(), Qt::CaseInsensitive))
        return {};
    return ImportRow::lineIn(values.join(" / "), fieldLabel(Field::Variant));
}

void ProductRows::readName(const ImportRow &row, const ImportRow *head, ProductRow &product)
{
    const QString given = row.text(Field::Name).value_or(QString());
    if (given.isEmpty() && (m_file.plan().has(Field::Name) || (!row.says(Field::Sku) && !row.says(Field::Barcode))))
        refuse(ErrorCode::Invalid, QObject::tr("The name is empty."));
    if (given.isEmpty())
        return;
    const bool isShared = m_rowsWithName.value(qHash(cellOrEmpty(row, Field::Name).toCaseFolded())) > 1;
    const QString variant = variantOf(row);
    QString family = row.text(Field::Family).value_or(QString());
    QString name = given;
    if (!m_file.plan().has(Field::Family) && !variant.isEmpty() && (isShared || !m_format.name.isEmpty())) {
        family = (head ? *head : row).text(Field::Name).value_or(given);
        name = ImportRow::lineIn(given == family ? variantName(family, variant) : given, fieldLabel(Field::Name));
    }
    Row &fields = product.draft.fields;
    fields.insert(u"name", name);
    if (row.raw(Field::Variant)) {
        fields.insert(u"family", textOrNull(family));
        fields.insert(u"variant", textOrNull(variant));
    }
    product.position = family.isEmpty() ? 0 : ++m_familySizes[family];
    product.hasOwnName = !isShared;
    product.isKnownByName = !isShared && !row.says(Field::RowId) && !row.says(Field::Group);
}

void ProductRows::readTaxes(const ImportRow &row, ProductDraft &draft)
{
    inField(Field::Tax, [&] { m_taxes.read(row, draft); });
    if (const QString tax = cellOrEmpty(row, Field::Tax);
        m_format.name.isEmpty() && !tax.contains(u'%') && !tax.isEmpty() && tax.back().isDigit()) {
        constexpr qsizetype mostListed = 12;
        for (const DraftTax &each : draft.taxes.value_or(QList<DraftTax>())) {
            if (each.rate && m_bareRates.size() < mostListed && !m_bareRates.contains(*each.rate))
                m_bareRates << *each.rate;
        }
    }
}

void ProductRows::readDetails(const ImportRow &row, ProductRow &product) const
{
    ProductDraft &draft = product.draft;
    const auto withNumber = [&](Field field, const std::function<void(const QString &)> &take) {
        if (row.raw(field))
            orWithout(product, [&] { inField(field, [&] { take(*row.number(field)); }); });
    };
    withNumber(Field::Cost, [&](const QString &cost) { draft.fields.insert(u"cost", priceOrNull(cost)); });
    for (qsizetype index = 0; index < plainProductFields().size(); ++index) {
        const PlainField &plain = plainProductFields().at(index);
        const Field field = plainImportField(index);
        const auto take = [&](const QString &text) { draft.fields.insert(plain.column.name, plain.valueOf(text)); };
        if (plain.isNumber())
            withNumber(field, take);
        else if (const auto flag = plain.column.type == ColumnType::Boolean ? row.flag(field) : std::nullopt)
            draft.fields.insert(plain.column.name, *flag);
        else if (row.raw(field))
            orWithout(product, [&] { inField(field, [&] { take(*row.text(field)); }); });
    }
    withNumber(Field::Stock, [&](const QString &level) {
        if (!level.isEmpty())
            draft.stock = must(parseStockLevel(level));
    });
    // Shopify names whatever counts the stock.
    if (row.raw(Field::TracksStock))
        draft.fields.insert(u"tracks_stock",
                            row.flag(Field::TracksStock).value_or(row.says(Field::TracksStock)) ? true : QJsonValue());
    if (const auto place = row.raw(Field::Favourite))
        draft.fields.insert(u"favourite", place->toInt() > 0                   ? place->toInt()
                                          : row.flag(Field::Favourite) == true ? 1
                                                                               : QJsonValue());
    orWithout(product, [&] {
        if (const auto description = row.prose(Field::Description))
            draft.fields.insert(u"description", textOrNull(*description));
    });
    orWithout(product, [&] { draft.category = row.text(Field::Category); });
    orWithout(product, [&] { draft.supplier = row.text(Field::Supplier); });
    if (const auto unit = row.text(Field::Unit))
        draft.fields.insert(u"unit", textOrNull(*unit));
    if (row.flag(Field::ByWeight) == true && !row.says(Field::Unit))
        draft.fields.insert(u"unit", "kg");
}

void ProductRows::readCodes(int number, const ImportRow &row, ProductRow &product)
{
    ProductDraft &draft = product.draft;
    const QString known =
        row.says(Field::Group) ? cellOrEmpty(row, Field::Group) : row.text(Field::Name).value_or(QString());
    product.madeFrom = row.says(Field::RowId) ? m_format.name + u' ' + cellOrEmpty(row, Field::RowId)
                                              : known + u' ' + draft.fields.value(u"variant").toString();
    product.rowId = cellOrEmpty(row, Field::RowId);
    if (row.says(Field::Group) && !row.says(Field::RowId)) {
        // As in a file with a row for each location.
        int &first = m_rowOfVariant[product.madeFrom + u' ' + cellOrEmpty(row, Field::Sku)];
        if (first != 0)
            refuse(ErrorCode::Invalid, QObject::tr("Row %1 is the same product.").arg(first));
        first = number;
    }
    orWithout(product, [&] { draft.sku = ImportRow::codeIn(cellOrEmpty(row, Field::Sku), "SKU"); });
    if (!draft.sku.isEmpty() && m_sharedSkus.contains(qHash(cellOrEmpty(row, Field::Sku))))
        product.sharedSku = draft.sku;
    const QString namedSku = product.sharedSku.isEmpty()
                                 ? QString()
                                 : draft.sku + u'\n' + draft.fields.value(u"name").toString().toCaseFolded();
    if (const int first = m_rowOfSku.value(draft.sku); first != 0) {
        const QString sku = std::exchange(draft.sku, {});
        const QString repeat =
            QObject::tr("Row %1 has the same SKU, %2.").arg(m_rowOfNamedSku.value(namedSku, first)).arg(sku);
        // Other systems let variants, and even products, share one. With the same name too, it is one product twice.
        if (m_rowOfNamedSku.contains(namedSku) && product.position == 0 && !row.says(Field::RowId)
            && !row.says(Field::Group))
            refuse(ErrorCode::Invalid, repeat);
        product.problems << QObject::tr("%1 The product came in under another.").arg(repeat);
    }
    m_rowOfNamedSku.insert(namedSku, number);

    QStringList codes;
    for (const QString &code : barcodesOfRow(row, m_rowOfBarcode.size()))
        orWithout(product, [&] { codes << ImportRow::codeIn(code.trimmed(), QObject::tr("barcode")); });
    codes.removeIf([](const QString &code) {
        return code.isEmpty() || code == u"0"
               || (!code.back().isDigit() && importWords("no_number").contains(code, Qt::CaseInsensitive));
    });
    if (codes.isEmpty() && !m_format.isVerbatim && isGtin(draft.sku)
        && (draft.sku.size() == 8 || draft.sku.size() >= 12))
        codes << draft.sku;
    for (const QString &code : std::as_const(codes)) {
        // Saved again, 4.00638E+12 becomes this. The shop may have printed labels from it since.
        if (code.size() >= 12 && code.endsWith(u"000000") && !isGtin(code))
            product.problems << QObject::tr(
                                    "The barcode %1 looks rounded by a spreadsheet. It came in as it is; check it.")
                                    .arg(code);
        int &first = m_rowOfBarcode[std::ranges::min(barcodeSpellings(code.toUpper()))];
        if (first == 0)
            draft.barcodes << code;
        else if (first != number)
            product.problems
                << QObject::tr("Row %1 has the same barcode, %2. The product came in without it.").arg(first).arg(code);
        first = first == 0 ? number : first;
    }

    product.isKnownAgain = (product.isKnownByName || row.says(Field::RowId) || row.says(Field::Group))
                           && !m_format.isVerbatim
                           && (draft.barcodes.isEmpty() || !m_givenSkus.contains(qHash(draft.barcodes.first())));
    product.hasMadeSku = draft.sku.isEmpty();
    if (product.hasMadeSku) {
        draft.sku = madeSku(product);
        ++m_remarks.at(HasNoSku);
    }
    m_rowOfSku.insert(draft.sku, number);
}

/// The same whenever the file is read, so that importing it again finds the product.
QString ProductRows::madeSku(ProductRow &product)
{
    const ProductDraft &draft = product.draft;
    const auto isFree = [&](const QString &sku) {
        return !m_rowOfSku.contains(sku) && !m_givenSkus.contains(qHash(sku));
    };
    if (!draft.barcodes.isEmpty() && isFree(draft.barcodes.first()))
        return draft.barcodes.first();
    const QString stem = skuFrom(product.madeFrom);
    QString sku = stem;
    // Counted on from the last, or many rows of one name would take the square of their number.
    for (int &repeats = m_repeats[stem]; !isFree(sku);)
        sku = stem + u'-' + QString::number(++repeats + 1);
    product.repeat = sku.mid(stem.size());
    return sku;
}

QStringList ProductRows::notes() const
{
    const QList<std::pair<QString, QString>> sentences{
        {QObject::tr("1 row only groups its variants, which came in one by one."),
         QObject::tr("%L1 rows only group their variants, which came in one by one.")},
        {QObject::tr("1 grouped or external product was left out, since a till cannot sell it."),
         QObject::tr("%L1 grouped or external products were left out, since a till cannot sell them.")},
        {QObject::tr("1 row was left out because it is archived, a draft or not for sale."),
         QObject::tr("%L1 rows were left out because they are archived, drafts or not for sale.")},
        {QObject::tr("1 row was passed over, since it only adds an image or a part to another product."),
         QObject::tr("%L1 rows were passed over, since they only add an image or a part to another product.")},
        {QObject::tr("1 row was passed over as a total."), QObject::tr("%L1 rows were passed over as totals.")},
        {QObject::tr("1 product came in at its offer price, which stays until you change it."),
         QObject::tr("%L1 products came in at their offer price, which stays until you change it.")},
        {QObject::tr("1 product has no SKU in the file, and gets one."),
         QObject::tr("%L1 products have no SKU in the file, and each gets one.")},
        {QObject::tr("1 row is a modifier, such as an extra topping, and not a product."),
         QObject::tr("%L1 rows are modifiers, such as an extra topping, and not products.")}};
    QStringList said;
    for (size_t remark = 0; remark < RemarkCount; ++remark) {
        const auto &[one, many] = sentences.at(qsizetype(remark));
        if (m_remarks.at(remark) > 0)
            said << plural(m_remarks.at(remark), one, many);
    }
    QStringList rates;
    for (const Percent rate : m_bareRates)
        rates << rate.toString() + u'%';
    if (!rates.isEmpty())
        said
            << QObject::tr(
                   "The tax column's numbers were read as rates: %1. If they are amounts or codes, leave that column out.")
                   .arg(rates.join(", "));
    return said + m_modifiers.notes();
}

} // namespace evertill
