#include "models/views/selling/ModifierPicker.h"

#include "models/shop/common/ListLine.h"
#include "models/views/common/Problem.h"

#include <algorithm>

namespace evertill {

ModifierPicker::ModifierPicker(const ShopProfile &shop)
    : RowListModel({"label", "detail", "isHeading", "isChosen"}), m_shop(shop)
{}

QString ModifierPicker::price() const
{
    UnitPrice sum = m_line.unitPrice;
    for (qsizetype set = 0; set < m_chosen.size(); ++set) {
        for (const qsizetype choice : m_chosen.at(set))
            sum.units += m_sets.at(set).choices.at(choice).price.units;
    }
    const MoneyFormat format = m_shop.format();
    return m_line.quantity.units == Quantity::one ? format.price(sum)
                                                  : format.quantity(m_line.quantity) + " × " + format.price(sum);
}

void ModifierPicker::open(const BasketLine &line, const QList<ModifierSet> &sets,
                          std::function<void(const BasketLine &)> then)
{
    m_line = line;
    m_sets = sets;
    m_then = std::move(then);
    m_problem.clear();
    QStringList held;
    for (const LineExtra &extra : line.extras) {
        if (extra.kind == LineKind::Modifier)
            held << extra.name;
    }
    // One that has left its set since cannot be shown.
    m_chosen = attempt([&] { return modifiersNamed(sets, held); }).value_or(ModifierChoices(sets.size()));
    show();
}

void ModifierPicker::toggle(int row)
{
    const Entry entry = m_rows.value(row);
    if (entry.choice < 0)
        return;
    const ModifierSet &set = m_sets.at(entry.set);
    QList<qsizetype> &chosen = m_chosen[entry.set];
    m_problem.clear();
    if (entry.isChosen)
        chosen.removeAll(entry.choice);
    else if (set.most == 1)
        chosen = {entry.choice};
    else if (set.most == 0 || chosen.size() < set.most)
        chosen << entry.choice;
    else
        m_problem = tr("Choose at most %1 under \"%2\".").arg(set.most).arg(set.name);
    show();
}

bool ModifierPicker::confirm()
{
    if (!isOpen())
        return false;
    m_problem = problemOf([this, then = m_then] { then(withModifiers(m_line, m_sets, m_chosen)); });
    if (m_problem.isEmpty())
        m_then = nullptr;
    emit changed();
    return !isOpen();
}

void ModifierPicker::dismiss()
{
    if (std::exchange(m_then, nullptr))
        emit changed();
}

void ModifierPicker::show()
{
    const MoneyFormat format = m_shop.format();
    QList<Entry> rows;
    for (qsizetype place = 0; place < m_sets.size(); ++place) {
        const ModifierSet &set = m_sets.at(place);
        rows << Entry{set.name,
                      set.isRequired && set.most == 1
                          ? tr("Choose one")
                          : dotted({set.isRequired ? tr("Required") : tr("Optional"),
                                    set.most > 0 ? tr("up to %1").arg(set.most) : QString()}),
                      place};
        for (qsizetype choice = 0; choice < set.choices.size(); ++choice) {
            const Modifier &each = set.choices.at(choice);
            rows << Entry{each.name, each.price == UnitPrice() ? QString() : "+ " + format.price(each.price), place,
                          choice, m_chosen.at(place).contains(choice)};
        }
    }
    replaceRows(m_rows, rows, &Entry::label);
    emit changed();
}

QVariant ModifierPicker::valueAt(int row, int role) const
{
    const Entry &entry = m_rows.at(row);
    return QVariantList{entry.label, entry.detail, entry.choice < 0, entry.isChosen}.at(role);
}

} // namespace evertill
