#pragma once

#include "models/shop/reports/SalesReport.h"
#include "models/views/common/RowListModel.h"
#include "models/views/common/SyncController.h"
#include "models/views/staff/Session.h"

namespace evertill {

/// A report's rows, with its chart and what it is of. It is worked out off the window's thread.
class ReportController : public RowListModel
{
    Q_OBJECT
    QML_ELEMENT
    QML_UNCREATABLE("Owned by BackOffice")
    /// Of reportKinds(), and of the two lists below.
    Q_PROPERTY(int kind MEMBER m_kind NOTIFY asked)
    Q_PROPERTY(int period MEMBER m_period NOTIFY asked)
    Q_PROPERTY(int source MEMBER m_source NOTIFY asked)
    /// The last is for the dates that are typed in `from` and `to`.
    Q_PROPERTY(QList<QString> periods READ periods CONSTANT)
    Q_PROPERTY(QList<QString> sources MEMBER m_sourceNames NOTIFY changed)
    Q_PROPERTY(QString from MEMBER m_from NOTIFY asked)
    Q_PROPERTY(QString to MEMBER m_to NOTIFY asked)
    Q_PROPERTY(bool busy READ busy NOTIFY changed)
    Q_PROPERTY(QString problem MEMBER m_problem NOTIFY changed)
    Q_PROPERTY(QString title READ title NOTIFY changed)
    Q_PROPERTY(QString coverage READ coverage NOTIFY changed)
    // These two, and each row's "cells", leave out the SKU.
    Q_PROPERTY(QList<QString> headings READ headings NOTIFY changed)
    Q_PROPERTY(QList<QString> totals READ totals NOTIFY changed)
    /// Each with its "label", its "text", and its "share" of the tallest in thousandths, which may be negative.
    Q_PROPERTY(QVariantList bars MEMBER m_bars NOTIFY shown)

public:
    ReportController(Replica &replica, const ShopProfile &shop, const Staff &staff, Session &session,
                     SyncController &sync);

    int rowCount(const QModelIndex &parent = {}) const override
    {
        return parent.isValid() ? 0 : int(m_figures.rows.size());
    }
    static QStringList periods();
    bool busy() const { return m_task.isRunning(); }
    QString title() const { return m_figures.title; }
    QString coverage() const { return m_figures.coverage; }
    QStringList headings() const;
    QStringList totals() const { return inWords(m_figures.totals); }
    const Figures &figures() const { return m_figures; }

    /// For when the page opens: from the server if that answers, and otherwise from this till.
    Q_INVOKABLE void begin();

signals:
    void asked();
    void changed();
    void shown();

protected:
    QVariant valueAt(int row, int role) const override;

private:
    ReportRequest request() const;
    void run();
    void finish(const Result<Figures> &outcome, bool askedServer);
    void show(const Figures &figures);
    QString inWords(const QString &cell, const FigureColumn &column) const;
    QStringList inWords(const QStringList &row) const;

    Replica &m_replica;
    const ShopProfile &m_shop;
    const Staff &m_staff;
    Session &m_session;
    SyncController &m_sync;
    int m_kind = 0;
    int m_period = 2;
    int m_source = 0;
    QString m_from;
    QString m_to;
    QStringList m_sourceNames;
    QStringList m_storeIds;
    QString m_problem;
    QString m_serverProblem;
    Figures m_figures;
    QVariantList m_bars;
    bool m_isOutdated = false;
    BackgroundTask m_task;
};

} // namespace evertill
