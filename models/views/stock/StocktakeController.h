#pragma once

#include "models/shop/selling/Printer.h"
#include "models/shop/stock/Stocktake.h"
#include "models/views/catalogue/Exporter.h"
#include "models/views/common/LatestTask.h"

namespace evertill {

/// This store's stocktake while it is under way, and the papers of those that have been finished.
class StocktakeController : public QObject
{
    Q_OBJECT
    QML_ELEMENT
    QML_UNCREATABLE("Owned by BackOffice")
    /// Its lines are read only while this is set.
    Q_PROPERTY(bool showing MEMBER m_isShowing NOTIFY asked)
    Q_PROPERTY(evertill::TableModel *table READ table CONSTANT)
    /// Newest first.
    Q_PROPERTY(QList<QString> stocktakes MEMBER m_titles NOTIFY changed)
    Q_PROPERTY(int chosen MEMBER m_chosen NOTIFY asked)
    /// A Part.
    Q_PROPERTY(int part MEMBER m_part NOTIFY asked)
    /// One is under way in this store; and it is the chosen one.
    Q_PROPERTY(bool isUnderWay READ isUnderWay NOTIFY changed)
    Q_PROPERTY(bool showsOpenOne READ showsOpenOne NOTIFY changed)
    Q_PROPERTY(int uncounted MEMBER m_uncounted NOTIFY changed)
    Q_PROPERTY(bool busy READ busy NOTIFY changed)
    /// What a new one can be of. "Everything" comes first.
    Q_PROPERTY(QList<QString> categories MEMBER m_categoryNames NOTIFY changed)
    Q_PROPERTY(QString problem MEMBER m_problem NOTIFY changed)

public:
    enum Part { All, NotCounted, Differences };
    Q_ENUM(Part)

    StocktakeController(Replica &replica, const ShopProfile &shop, const Staff &staff, Printer &printer,
                        Exporter &exporter);

    TableModel *table() { return &m_table; }
    bool isUnderWay() const { return std::ranges::any_of(m_stocktakes, &Stocktake::isOpen); }
    bool showsOpenOne() const { return m_chosen < m_stocktakes.size() && m_stocktakes.value(m_chosen).isOpen(); }
    bool busy() const { return m_task.isRunning(); }

    Q_INVOKABLE void start(int category);
    /// As the exporter's work.
    Q_INVOKABLE void finish(bool uncountedBecomeNothing);
    Q_INVOKABLE void abandon();
    /// What the table shows, as a PDF or else a spreadsheet.
    Q_INVOKABLE void save(const QString &path, bool asPdf);
    void refresh();

signals:
    void asked();
    void changed();

private:
    void conclude(const Result<> &outcome);
    void readLines();

    Replica &m_replica;
    const ShopProfile &m_shop;
    const Staff &m_staff;
    Printer &m_printer;
    Exporter &m_exporter;
    bool m_isShowing = false;
    QList<Stocktake> m_stocktakes;
    QStringList m_titles;
    int m_chosen = 0;
    int m_part = All;
    int m_uncounted = 0;
    QStringList m_categoryIds;
    QStringList m_categoryNames;
    QString m_problem;
    TableModel m_table;
    LatestTask m_task;
};

} // namespace evertill
