#include "models/views/catalogue/KeyPageEditor.h"

#include "models/shop/catalogue/QuickKeys.h"
#include "models/views/common/TableWatch.h"

#include <algorithm>

namespace evertill {

KeyPageEditor::KeyPageEditor(Replica &replica, const Staff &staff)
    : RowListModel({"name", "colour"}), m_replica(replica), m_staff(staff),
      m_matches(replica, [this](Transaction &transaction, qsizetype count) {
          return Catalogue(transaction).lines({m_search}, count);
      })
{
    watchTables(replica, this, {"quick_keys"});
}

int KeyPageEditor::chosenRow() const
{
    const auto found = std::ranges::find(m_keys, m_chosenId, &Product::id);
    return found == m_keys.end() ? -1 : int(found - m_keys.begin());
}

void KeyPageEditor::choose(int row)
{
    m_chosenId = m_keys.value(row).id;
    emit changed();
}

void KeyPageEditor::setSearch(const QString &text)
{
    m_search = text;
    m_matches.reloadAt({});
    emit changed();
}

void KeyPageEditor::open(const QString &pageId)
{
    m_pageId = pageId;
    setSearch({});
    conclude({});
    choose(0);
}

void KeyPageEditor::addMatch()
{
    if (m_matches.chosenKey().isEmpty())
        return;
    m_chosenId = m_matches.chosenKey();
    conclude(setQuickKey(m_replica, m_staff, m_pageId, m_chosenId));
}

void KeyPageEditor::paint(int colour)
{
    if (chosenRow() >= 0)
        conclude(setQuickKey(m_replica, m_staff, m_pageId, m_chosenId, colour));
}

void KeyPageEditor::move(int step)
{
    if (chosenRow() >= 0)
        conclude(setQuickKey(m_replica, m_staff, m_pageId, m_chosenId, std::nullopt, chosenRow() + 1 + step));
}

void KeyPageEditor::remove()
{
    const int row = chosenRow();
    conclude(removeQuickKey(m_replica, m_staff, m_pageId, m_chosenId));
    choose(std::min(row, rowCount() - 1));
}

void KeyPageEditor::conclude(const Result<> &outcome)
{
    m_problem = outcome ? QString() : outcome.error().message;
    refresh();
}

void KeyPageEditor::refresh()
{
    if (m_pageId.isEmpty())
        return;
    const auto keys = m_replica.read([&](Transaction &transaction) {
        return Catalogue(transaction).page({{}, Catalogue::keyPage.toString() + m_pageId}, 0).products;
    });
    if (keys)
        replaceRows(m_keys, *keys, &Product::id);
    else
        m_problem = keys.error().message;
    emit changed();
}

QVariant KeyPageEditor::valueAt(int row, int role) const
{
    return role == 0 ? QVariant(m_keys.at(row).name) : QVariant(int(m_keys.at(row).colour));
}

} // namespace evertill
