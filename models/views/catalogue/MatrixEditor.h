#pragma once

#include "models/shop/catalogue/bulk/VariantMatrix.h"
#include "models/views/tables/TableModel.h"

namespace evertill {

/// Makes a product's variants from its sizes and colours. Each cell holds this store's stock, and an empty one is not
/// made.
class MatrixEditor : public QObject
{
    Q_OBJECT
    QML_ELEMENT
    QML_UNCREATABLE("Owned by BackOffice")
    Q_PROPERTY(evertill::TableModel *table READ table CONSTANT)
    /// These two have commas between.
    Q_PROPERTY(QString sizes MEMBER m_sizes NOTIFY retyped)
    Q_PROPERTY(QString colours MEMBER m_colours NOTIFY retyped)
    /// How many variants saving would add.
    Q_PROPERTY(int added MEMBER m_added NOTIFY changed)
    Q_PROPERTY(QString problem MEMBER m_problem NOTIFY changed)

public:
    MatrixEditor(Replica &replica, const ShopProfile &shop, const Staff &staff);

    TableModel *table() { return &m_table; }
    Q_INVOKABLE void load(const QString &productId);
    /// Gives the problem, if there is one.
    Q_INVOKABLE QString save();

signals:
    void retyped();
    void changed();
    void saved(const QString &productId);

private:
    QString cellText(const SizeAndColour &cell) const;
    void edit(const QString &colour, const QString &column, const QString &number);
    void show();

    Replica &m_replica;
    const Staff &m_staff;
    Product m_original;
    QList<Product> m_variants;
    QString m_sizes;
    QString m_colours;
    VariantMatrix m_matrix;
    /// By the variant's name.
    QHash<QString, QString> m_typed;
    int m_added = 0;
    QString m_problem;
    TableModel m_table;
};

} // namespace evertill
