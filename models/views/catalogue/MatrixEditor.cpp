#include "models/views/catalogue/MatrixEditor.h"

#include "models/shop/catalogue/Catalogue.h"
#include "models/views/common/Problem.h"

namespace evertill {

namespace {

/// In the cell of a variant whose stock is not counted.
constexpr QStringView uncountedMark = u"✓";
constexpr QLatin1StringView sizePrefix("size ");

} // namespace

MatrixEditor::MatrixEditor(Replica &replica, const ShopProfile &shop, const Staff &staff)
    : m_replica(replica), m_staff(staff), m_table(shop, {.edit = std::bind_front(&MatrixEditor::edit, this)})
{
    connect(this, &MatrixEditor::retyped, this, &MatrixEditor::show);
}

void MatrixEditor::load(const QString &productId)
{
    m_original = {};
    m_variants.clear();
    m_typed.clear();
    // Saving tells of a failure.
    std::ignore = m_replica.read([&](Transaction &transaction) {
        m_original = Catalogue(transaction).byId(productId).value_or(Product());
        m_variants = Catalogue(transaction).variantsOf(m_original.family);
    });
    const VariantMatrix held = VariantMatrix::of(m_variants);
    m_sizes = held.sizes.join(", ");
    m_colours = held.colours.join(", ");
    emit retyped();
}

QString MatrixEditor::cellText(const SizeAndColour &cell) const
{
    if (m_typed.contains(cell.toString()))
        return m_typed.value(cell.toString());
    if (const Product *held = VariantMatrix::find(m_variants, cell))
        return held->tracksStock ? held->stock.toString() : uncountedMark.toString();
    // A gap that the family has had stays one.
    const VariantMatrix held = VariantMatrix::of(m_variants);
    if (!m_variants.isEmpty() && (cell.size.isEmpty() || held.sizes.contains(cell.size))
        && (cell.colour.isEmpty() || held.colours.contains(cell.colour)))
        return {};
    // A product with no variants becomes the first, and keeps its stock.
    const bool isOriginal =
        m_original.variant.isEmpty() && cell.size == m_matrix.sizes.first() && cell.colour == m_matrix.colours.first();
    return !m_original.tracksStock ? uncountedMark.toString() : isOriginal ? m_original.stock.toString() : "0";
}

void MatrixEditor::show()
{
    m_problem = problemOf([&] { m_matrix = VariantMatrix::typed(m_sizes, m_colours); });
    Figures figures{.columns = {{"name", tr("Colour")}}};
    QStringList editable;
    for (const QString &size : std::as_const(m_matrix.sizes)) {
        editable << sizePrefix + size;
        figures.columns << FigureColumn{editable.last(), size.isEmpty() ? tr("Stock") : size,
                                        FigureColumn::Kind::Number};
    }
    m_added = 0;
    const bool isEmpty = m_matrix.sizes.value(0).isEmpty() && m_matrix.colours.value(0).isEmpty();
    QStringList keys;
    for (const QString &colour : isEmpty ? QStringList() : m_matrix.colours) {
        keys << u'/' + colour;
        QStringList &row = figures.rows.emplaceBack(QStringList{colour});
        for (const QString &size : std::as_const(m_matrix.sizes)) {
            row << cellText({size, colour});
            m_added += !row.last().isEmpty() && !VariantMatrix::find(m_variants, {size, colour}) ? 1 : 0;
        }
    }
    m_table.setEditable(editable);
    m_table.show(figures, keys);
    emit changed();
}

void MatrixEditor::edit(const QString &colour, const QString &column, const QString &number)
{
    const SizeAndColour cell{column.mid(sizePrefix.size()), colour.mid(1)};
    if (number.isEmpty() && VariantMatrix::find(m_variants, cell))
        refuse(ErrorCode::Invalid,
               tr("%1 is on sale. To stop selling it, delete it in the table of products.").arg(cell.toString()));
    m_typed.insert(cell.toString(), number.isEmpty() ? number : must(parseStockLevel(number)).toString());
    show();
}

QString MatrixEditor::save()
{
    MatrixEdit change{m_original.id};
    for (const QString &colour : std::as_const(m_matrix.colours)) {
        for (const QString &size : std::as_const(m_matrix.sizes)) {
            const SizeAndColour cell{size, colour};
            if (!cellText(cell).isEmpty())
                change.cells.append({cell, m_typed.value(cell.toString())});
        }
    }
    return !m_problem.isEmpty() ? m_problem
                                : problemOf([&] { emit saved(must(saveMatrix(m_replica, m_staff, change))); });
}

} // namespace evertill
