#pragma once

#include "models/shop/catalogue/Modifiers.h"
#include "models/shop/common/ShopProfile.h"
#include "models/views/common/RowListModel.h"

#include <QtQml/qqmlregistration.h>
#include <functional>

namespace evertill {

/// The modifiers of one line, while the cashier chooses them: for each set a heading, and then its choices.
class ModifierPicker : public RowListModel
{
    Q_OBJECT
    QML_ELEMENT
    QML_UNCREATABLE("Owned by ItemEntry")
    Q_PROPERTY(bool isOpen READ isOpen NOTIFY changed)
    Q_PROPERTY(QString name READ name NOTIFY changed)
    /// With what has been chosen: "2 × £3.70".
    Q_PROPERTY(QString price READ price NOTIFY changed)
    Q_PROPERTY(QString problem MEMBER m_problem NOTIFY changed)

public:
    explicit ModifierPicker(const ShopProfile &shop);

    int rowCount(const QModelIndex &parent = {}) const override { return parent.isValid() ? 0 : int(m_rows.size()); }
    bool isOpen() const { return m_then != nullptr; }
    QString name() const { return m_line.name; }
    QString price() const;

    /// It starts with those that `line` has. `then` may throw a Refusal, which leaves it open.
    void open(const BasketLine &line, const QList<ModifierSet> &sets, std::function<void(const BasketLine &)> then);
    /// In a set that takes only one, it replaces the one before.
    Q_INVOKABLE void toggle(int row);
    /// Says whether that closed it.
    Q_INVOKABLE bool confirm();
    Q_INVOKABLE void dismiss();

signals:
    void changed();

protected:
    QVariant valueAt(int row, int role) const override;

private:
    struct Entry
    {
        QString label;
        QString detail;
        qsizetype set = 0;
        /// Negative for a heading.
        qsizetype choice = -1;
        bool isChosen = false;

        bool operator==(const Entry &) const = default;
    };

    void show();

    const ShopProfile &m_shop;
    BasketLine m_line;
    QList<ModifierSet> m_sets;
    ModifierChoices m_chosen;
    std::function<void(const BasketLine &)> m_then;
    QList<Entry> m_rows;
    QString m_problem;
};

} // namespace evertill
