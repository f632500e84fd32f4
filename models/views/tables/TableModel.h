#pragma once

#include "models/shop/common/Figures.h"
#include "models/shop/common/ShopProfile.h"
#include "models/views/common/RowListModel.h"

#include <QSet>

#include <functional>

namespace evertill {

struct TableRow
{
    enum class Fold { Single, Folded, Unfolded, Member };

    QString key;
    /// Plain, as in Figures. What is no number in a column of numbers is shown as it is.
    QStringList cells;
    Fold fold = Fold::Single;
    /// The keys that ticking it ticks, where it stands for several.
    QStringList members;
    /// The names of the editable columns that this row does not let anyone edit.
    QStringList locked;

    bool operator==(const TableRow &) const = default;
};

/// Figures for DataTable.qml: sorted by any column, with one row chosen, some ticked, and cells edited in place.
class TableModel : public RowListModel
{
    Q_OBJECT
    QML_ELEMENT
    QML_UNCREATABLE("Owned by a controller")
    // These go by the columns that are shown.
    Q_PROPERTY(QList<QString> headings MEMBER m_headings NOTIFY laidOut)
    /// In characters.
    Q_PROPERTY(QList<int> widths MEMBER m_widths NOTIFY laidOut)
    /// Each is a sum of Traits.
    Q_PROPERTY(QList<int> traits MEMBER m_traits NOTIFY laidOut)
    /// The column that names a row, and takes the spare width.
    Q_PROPERTY(int titleColumn MEMBER m_titleColumn NOTIFY laidOut)
    Q_PROPERTY(int sortColumn READ sortColumn NOTIFY changed)
    Q_PROPERTY(bool isDescending MEMBER m_isDescending NOTIFY changed)
    /// The totals and what follows them, each a list of cells.
    Q_PROPERTY(QVariantList sums MEMBER m_sums NOTIFY summed)
    Q_PROPERTY(int chosenRow READ chosenRow NOTIFY chosen)
    Q_PROPERTY(QString chosenKey READ chosenKey NOTIFY chosen)
    Q_PROPERTY(int tickedCount READ tickedCount NOTIFY changed)
    Q_PROPERTY(QString title READ title NOTIFY changed)
    Q_PROPERTY(QString coverage READ coverage NOTIFY changed)
    /// For an export. It names the store and the days.
    Q_PROPERTY(QString fileName READ fileName NOTIFY changed)
    /// Why the last edit was refused.
    Q_PROPERTY(QString problem MEMBER m_problem NOTIFY changed)

public:
    enum Trait { Number = 1, Editable = 2 };
    Q_ENUM(Trait)
    /// As TableRow::Fold.
    enum Fold { Single, Folded, Unfolded, Member };
    Q_ENUM(Fold)

    /// Columns go by their names.
    struct Ways
    {
        QStringList hidden;
        QStringList editable;
        /// Gets a row's key, a column, and what was typed, with a number made plain. It throws a Refusal.
        std::function<void(const QString &, const QString &, const QString &)> edit;
        /// A value below zero in this column is shown as trouble.
        QString alarming;
        /// For a table that holds only some of its rows. With these two, its owner sorts and fetches.
        std::function<void(const QString &, bool)> sort;
        std::function<void()> fetch;
    };

    explicit TableModel(const ShopProfile &shop, Ways ways = {});

    int rowCount(const QModelIndex &parent = {}) const override { return parent.isValid() ? 0 : int(m_rows.size()); }
    bool canFetchMore(const QModelIndex &parent) const override { return !parent.isValid() && m_hasMore; }
    void fetchMore(const QModelIndex &parent) override;

    void setEditable(const QStringList &names) { m_ways.editable = names; }
    /// Without `keys`, a row's place is its key.
    void show(const Figures &figures, const QStringList &keys = {});
    /// With those rows in the place of the figures' own.
    void showRows(Figures figures, QList<TableRow> rows, bool hasMore = false);
    /// In the order shown.
    Figures figures() const;

    int sortColumn() const;
    int chosenRow() const { return rowOf(m_chosenKey); }
    QString chosenKey() const { return m_rows.value(chosenRow()).key; }
    TableRow row(const QString &key) const { return m_rows.value(rowOf(key)); }
    /// It is chosen as soon as it is there. With no key, the first row is.
    void aimAt(const QString &key) { m_chosenKey = key; }
    int tickedCount() const { return int(m_ticked.size()); }
    QStringList ticked() const { return m_ticked.values(); }
    QString title() const { return m_figures.title; }
    QString coverage() const { return m_figures.coverage; }
    QString fileName() const;
    void forgetSorting() { m_sortName.clear(); }

    Q_INVOKABLE void choose(int row);
    Q_INVOKABLE void sortBy(int column);
    Q_INVOKABLE void tick(int row);
    /// Ticks the rows that it holds, or takes all ticks away if there are any.
    Q_INVOKABLE void tickAll();
    void untick();
    Q_INVOKABLE QString keyAt(int row) const { return m_rows.value(row).key; }
    Q_INVOKABLE bool canEdit(int row, int column) const;
    /// As someone would type it.
    Q_INVOKABLE QString typedAt(int row, int column) const;
    /// Says whether it was taken.
    Q_INVOKABLE bool edit(const QString &key, int column, const QString &typed);
    Q_INVOKABLE void dismiss();

signals:
    void laidOut();
    void summed();
    void changed();
    /// Also after each showing, since what is chosen may have changed.
    void chosen();

protected:
    QVariant valueAt(int row, int role) const override;

private:
    int rowOf(const QString &key) const;
    const FigureColumn &columnAt(int shown) const { return m_figures.columns.at(m_shown.at(shown)); }
    QStringList inWords(const QStringList &cells) const;
    bool isTicked(const TableRow &row) const;
    void sortRows(QList<TableRow> &rows) const;
    void layOut();

    const ShopProfile &m_shop;
    Ways m_ways;
    /// Without its rows.
    Figures m_figures;
    QList<TableRow> m_rows;
    QList<qsizetype> m_shown;
    QStringList m_headings;
    QList<int> m_widths;
    QList<int> m_traits;
    int m_titleColumn = 0;
    QVariantList m_sums;
    QString m_sortName;
    bool m_isDescending = false;
    bool m_hasMore = false;
    QString m_chosenKey;
    QSet<QString> m_ticked;
    QString m_problem;
};

} // namespace evertill
