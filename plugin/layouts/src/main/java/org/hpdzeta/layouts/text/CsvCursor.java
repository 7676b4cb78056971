package org.hpdzeta.layouts.text;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.function.Consumer;
import org.hpdzeta.core.InvalidInputException;
import org.hpdzeta.core.internal.IdNumber;

/**
 * Walks the rows of a {@link CsvFile}, past empty rows, comments, repeated headers and a last line that was cut
 * short. Call {@link #next}, then {@link #split}, then read the cells. One thread uses it at a time.
 */
public final class CsvCursor implements Cells, AutoCloseable {
    private static final int END_OF_FILE_MARK = 0x1A;

    private final CsvFile file;
    private final Dialect dialect;
    private final int width;
    private final int headerLength;
    private final Lines lines = new Lines();
    private final PlainRow plain;
    private final TextCache texts;
    private InputStream input;
    private long limit = Long.MAX_VALUE;
    private long line;
    private long cutLine;
    private boolean splitPlainly;
    /** The cells of a row that is not plain; otherwise null. */
    private List<String> cells;

    CsvCursor(CsvFile file, boolean[] numeric) {
        this.file = file;
        dialect = file.dialect();
        width = numeric.length;
        headerLength = file.header().length();
        texts = new TextCache(file.onGuess());
        plain = new PlainRow(dialect, numeric);
    }

    /** Reads every row from a stream of the whole file. */
    CsvCursor over(InputStream whole) {
        input = whole;
        try {
            whole.skipNBytes(file.header().end());
        } catch (IOException e) {
            close();
            throw TextInput.failure(file.path(), e);
        }
        lines.reset(whole, file.header().end(), file.header().lastLine());
        return this;
    }

    /** Moves to the rows that fill a range of a {@linkplain CsvFile#isSeekable seekable} file. */
    public void seekRows(long from, long to, long firstLine) {
        lines.reset(range(from, to), from, firstLine - 1);
        limit = to;
    }

    /** Moves to the lines that start within a range of a seekable file, and numbers them from 1. */
    public void seekLines(long from, long to, long fileEnd) {
        lines.reset(range(from - 1, fileEnd), from - 1, -1);
        limit = to;
        cutLine = 0;
        advance(false);
    }

    private InputStream range(long from, long to) {
        if (input == null) {
            input = new FileRange(file.path(), file.storedFrom());
        }
        return ((FileRange) input).select(from, to);
    }

    /** Moves to the next row, if there is one. */
    public boolean next() {
        while (lines.nextOffset() < limit && advance(false)) {
            line = lines.number();
            cells = null;
            splitPlainly = false;
            if (isOrdinary() || isRow()) {
                return true;
            }
        }
        return false;
    }

    /**
     * Moves on over rows that surely have the same cell in a column as this one, and returns how many there were. It
     * may stop early, and is a shortcut for the first column only. Afterwards only the position can be asked for.
     */
    public int skipAlike(int column) {
        if (column != 0 || cells != null || !isOrdinary()
                || lines.bytes()[lines.start()] == file.header().firstByte()) {
            return 0;
        }
        int length = 1;
        while (lines.start() + length <= lines.end() && !dialect.endsCell(lines.bytes()[lines.start() + length - 1])) {
            length++;
        }
        return lines.start() + length > lines.end() ? 0 : lines.skipStartingAlike(length, limit);
    }

    /**
     * Reads on through rows of bare numbers, on successive lines, into the places from {@code row} up to {@code end}
     * of each column's target; a null target skips its column. Afterwards only the position can be asked for.
     *
     * @return the first place that was not filled
     */
    public int readBare(double[][] targets, int row, int end) {
        if (dialect.point() == dialect.delimiter() || file.header().hasNumbers()) {
            return row;
        }
        int place = row;
        while (place < end && readBareRow(targets, place)) {
            place++;
        }
        return place;
    }

    private boolean readBareRow(double[][] targets, int place) {
        int start = lines.nextStart();
        int end = lines.bytes()[start] == '#' ? -1 : plain.parseInto(lines.bytes(), start, targets, place);
        return end >= 0 && lines.nextEndingAt(end);
    }

    private boolean advance(boolean joining) {
        try {
            return joining ? lines.extend() : lines.next();
        } catch (IOException e) {
            throw TextInput.failure(file.path(), e);
        } catch (InvalidInputException e) {
            throw e.at(file.path().toString());
        }
    }

    private boolean isOrdinary() {
        byte first = lines.bytes()[lines.start()];
        return first > '#' && first != dialect.delimiter() && !lines.hasQuote() && !lines.isUnterminated()
            && !mayBeHeader();
    }

    private boolean mayBeHeader() {
        return lines.end() - lines.start() == headerLength && lines.bytes()[lines.start()] == file.header().firstByte();
    }

    private boolean isRow() {
        byte[] bytes = lines.bytes();
        int first = lines.start();
        while (first < lines.end() && (bytes[first] == dialect.delimiter() || bytes[first] == ' '
                || bytes[first] == '\t' || bytes[first] == 0 || bytes[first] == END_OF_FILE_MARK)) {
            first++;
        }
        if (first == lines.end() || isComment()) {
            return false;
        }
        boolean visible = bytes[first] > '#' || bytes[first] == '"' && bytes[first + 1] > '#';
        if (visible && !lines.isUnterminated() && !mayBeHeader() && (!lines.hasQuote() || splitPlainly())) {
            return true;
        }
        cells = joinedCells();
        if (cells == null || lines.isUnterminated() && isCutShort()) {
            cutLine = line;
            return false;
        }
        return Dialect.filledWidth(cells) > 0 && !cells.equals(file.header().cells());
    }

    /** Tells a comment from a row that starts with an id such as #12 or a spreadsheet's #N/A. */
    private boolean isComment() {
        byte second = lines.bytes()[lines.start() + 1];
        return lines.bytes()[lines.start()] == '#'
            && (second >= 0 && second <= ' ' || second == '#' || !lines.hasQuote() && !splitPlainly());
    }

    /** The cells of a row that may run over several lines; null if its one line ends the file inside quotes. */
    private List<String> joinedCells() {
        List<String> parsed = parsedCells();
        while (parsed == null && !(lines.isUnterminated() && !spansLines())) {
            if (lines.number() - line >= Dialect.LINES_PER_ROW || !advance(true)) {
                throw new InvalidInputException("a quote is opened and not closed").at(place());
            }
            parsed = parsedCells();
        }
        return parsed;
    }

    private List<String> parsedCells() {
        try {
            return dialect.cells(lines.text(file.onGuess()));
        } catch (InvalidInputException e) {
            throw e.at(place());
        }
    }

    private boolean isCutShort() {
        return cells.size() < width || cells.size() == width && file.header().endsInNumbers()
            && dialect.number(cells.get(width - 1)) == null && dialect.number(cells.get(width - 1) + "0") != null;
    }

    private boolean splitPlainly() {
        splitPlainly = splitPlainly || plain.split(lines.bytes(), lines.start(), lines.end(), width);
        return splitPlainly;
    }

    /** Splits the row, and says whether it has as many cells as the header. */
    public boolean split() {
        if (cells == null && splitPlainly()) {
            return true;
        }
        cells = cells == null ? parsedCells() : cells;
        return cells.size() >= width && Dialect.filledWidth(cells) <= width;
    }

    /** Says what is wrong with a row that {@link #split} refused. */
    public String whyNotSplit() {
        int count = cells.size() < width ? cells.size() : Dialect.filledWidth(cells);
        return "the row has " + count + (count == 1 ? " cell" : " cells") + " where the header has " + width
            + ", separated by " + dialect.delimiterName() + (count > width && dialect.delimiter() == ','
                ? "; a cell with a comma, also a decimal comma, must be quoted" : "");
    }

    /** One cell's text, without splitting the rest of the row; empty if the row is too short. */
    public String peek(int column) {
        if (cells == null && (splitPlainly || plain.split(lines.bytes(), lines.start(), lines.end(), column + 1))) {
            return plain.text(column, texts);
        }
        cells = cells == null ? parsedCells() : cells;
        return column < cells.size() ? cells.get(column) : "";
    }

    @Override
    public double number(int column) {
        double value = cells == null ? plain.number(column) : Double.NaN;
        return value == value ? value : unusualNumber(column);
    }

    private double unusualNumber(int column) {
        Double value = isEmpty(column) ? null : dialect.number(text(column));
        return value == null ? Double.NaN : value;
    }

    @Override
    public String text(int column) {
        return cells == null ? plain.text(column, texts) : texts.counted(cells.get(column));
    }

    public boolean isEmpty(int column) {
        return cells == null ? plain.isEmpty(column) : cells.get(column).isEmpty();
    }

    /** True only if the cell is an integer, without padding zeros, that {@link #number} gives exactly. */
    public boolean isSurelyInteger(int column) {
        return cells == null && plain.isSmallInteger(column);
    }

    /** The cell's {@link IdNumber} if that is quickly had; otherwise -1. */
    public long idNumber(int column) {
        return cells == null ? plain.idNumber(column) : -1;
    }

    /** The line on which the row starts. */
    public long line() {
        return line;
    }

    /** The number of the last line read, be it a row or not. */
    public long lastLine() {
        return lines.number();
    }

    /** Whether a quoted cell of this row holds a line break. */
    public boolean spansLines() {
        return lines.number() > line;
    }

    public long startOffset() {
        return lines.startOffset();
    }

    public long endOffset() {
        return lines.nextOffset();
    }

    /** The file and the row's line, for a message. */
    public String place() {
        return file.path() + ", line " + line;
    }

    /** The line that was left out because it was cut short, or 0. */
    public long cutLine() {
        return cutLine;
    }

    public void warnIfCutShort(Consumer<String> warn) {
        if (cutLine > 0) {
            warn.accept(TextInput.cutShortWarning(file.path(), cutLine));
        }
    }

    /** The heap that the texts handed out so far take, if all are kept. */
    public long textBytes() {
        return texts.bytesMade();
    }

    @Override
    public void close() {
        if (input != null) {
            TextInput.closeQuietly(input);
        }
    }
}
