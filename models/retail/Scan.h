#pragma once

#include "models/retail/Basket.h"
#include "models/retail/ScaleLabels.h"

#include <QDate>

namespace evertill {

/// One way to read what a scanner sent.
struct ScanReading
{
    /// A barcode or a SKU.
    QString productCode;
    /// Decimal strings; empty where the code does not say.
    QString price;
    QString kilograms;
    QString count;
    /// A maker's code gives the weight of a pack that is sold by the piece too; a scale's is always to be charged by.
    bool isFromScale = false;
    /// The price names a currency by a number that the till cannot check.
    bool hasForeignPrice = false;
    QDate useBy;
    QString pounds;
    /// The label gives a length, an area or a volume; or a weight that differs from piece to piece.
    bool variesInMeasure = false;

    /// It says how much this very piece is, or what it costs.
    bool isOfOnePiece() const
    {
        return !price.isEmpty() || !kilograms.isEmpty() || !pounds.isEmpty() || !count.isEmpty();
    }
    /// Gives one of the product the label's weight or price. Refuses goods past their date, and what does not fit.
    Result<> applyTo(BasketLine &line, const Currency &currency, QDate today) const;
};

/// Some scanners first say which kind of symbol they read, as in "]E0".
QString withoutSymbologyPrefix(QString scanned);

/// In order of precedence, the code just as it came first. The first reading whose product exists is the right one.
QList<ScanReading> readScan(const QString &scanned, const ScaleLayout &scales, QDate today);

} // namespace evertill
