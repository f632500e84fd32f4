#pragma once

#include "models/shop/selling/Printer.h"
#include "models/shop/stock/StockRecords.h"
#include "models/views/common/LineListModel.h"
#include "models/views/common/SlowWork.h"

namespace evertill {

/// This store's past deliveries, returns to suppliers and transfers.
class StockPapers : public QObject
{
    Q_OBJECT
    QML_ELEMENT
    QML_UNCREATABLE("Owned by BackOffice")
    Q_PROPERTY(evertill::LineListModel *papers READ papers CONSTANT)
    // The rest are of the chosen one.
    Q_PROPERTY(evertill::LineListModel *lines READ lines CONSTANT)
    /// Its file's name.
    Q_PROPERTY(QString attachment READ attachment NOTIFY changed)
    Q_PROPERTY(bool isAwaited READ isAwaited NOTIFY changed)
    Q_PROPERTY(bool hasArrivals READ hasArrivals NOTIFY changed)

public:
    StockPapers(Replica &replica, Printer &printer, SlowWork &work);

    LineListModel *papers() { return &m_papers; }
    LineListModel *lines() { return &m_lines; }
    QString attachment() const { return m_chosen.attachmentName; }
    bool isAwaited() const { return m_chosen.isAwaited; }
    bool hasArrivals() const { return !m_chosen.arrived.isEmpty(); }

    Q_INVOKABLE void saveAttachment(const QString &path);
    /// For what arrived: one for each piece, or else one for each product.
    Q_INVOKABLE void writeLabels(const QString &path, bool forEachPiece, bool onLetterPaper);
    void refresh() { m_papers.refresh(); }

signals:
    void changed();

private:
    Printer &m_printer;
    SlowWork &m_work;
    StockRecord m_chosen;
    LineListModel m_papers;
    LineListModel m_lines;
};

} // namespace evertill
