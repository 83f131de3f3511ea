/**
 * The small text files that options name: tables and instrument constants. It takes them as editors
 * and spreadsheets save them. It uses common, and Commons CSV.
 */
package org.snapaltimetry.io.internal.side;
