/**
 * Reads transition tables, rate matrices and parameter tables from delimited text and from xlsx workbooks.
 *
 * <p>{@code TableReader} opens the file as one or more {@code SheetReader}s. {@code TableFinder} recognises each
 * {@code HeaderRow} and hands the rows below it to a {@code SheetTable}. Cells are kept as written until the whole file
 * has shown its {@code DecimalNotation}; then {@code FormulaReader} turns each, with its {@code TableUnit}, into an
 * expression. What could be read in two ways is refused.
 */
package org.phasemark.exchange.internal.table;
