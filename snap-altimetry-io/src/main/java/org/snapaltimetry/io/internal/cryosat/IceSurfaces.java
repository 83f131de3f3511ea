package org.snapaltimetry.io.internal.cryosat;

import org.snapaltimetry.core.Field;
import org.snapaltimetry.core.SurfaceClass;
import org.snapaltimetry.core.Table;
import org.snapaltimetry.core.internal.surface.FreezingSeas;
import org.snapaltimetry.core.internal.surface.SurfaceMasks;
import org.snapaltimetry.io.internal.common.Columns;

/**
 * The surface classes of the ice processor's Level 2: its mask, refined by its classes of echoes.
 */
final class IceSurfaces {
  /** The in-depth product and the others name the same classes differently. */
  private final NcFlags classes;

  private final NcFlags status;
  private final Table table;

  private IceSurfaces(NcSeries series, Table masked) {
    classes = NcFlags.of(series, "flag_surf_type_class");
    status = NcFlags.of(series, "flag_prod_status");
    table = masked;
  }

  static Table add(NcSeries series, Table columns) {
    Table masked = SurfaceMasks.classified(columns);
    IceSurfaces surfaces =
        new IceSurfaces(
            series,
            series
                .column("sea_ice_concentration")
                .filter(Columns::hasValue)
                .map(chart -> masked.with(Field.SEA_ICE_CONCENTRATION, chart))
                .orElse(masked));
    return surfaces.table.with(
        Field.SURFACE_CLASS, Columns.of(columns.size(), i -> surfaces.classOf(i).code()));
  }

  private SurfaceClass classOf(int record) {
    SurfaceClass masked = SurfaceClass.of(table, record);
    if (masked != SurfaceClass.OCEAN) {
      return masked;
    }
    double concentration = table.get(Field.SEA_ICE_CONCENTRATION, record);
    boolean canFreeze = concentration > 0 || FreezingSeas.hold(table, record);
    if (is("lead", record)) {
      return canFreeze ? SurfaceClass.LEAD : masked;
    }
    if (is("sea_ice", record)) {
      return SurfaceClass.FLOE;
    }
    if (is("undefined", record) && canFreeze) {
      // ESA calls no echo open sea once its chart has a little ice.
      return concentration > 0 ? SurfaceClass.SEA_ICE : SurfaceClass.UNKNOWN;
    }
    return Double.isNaN(concentration) ? masked : SurfaceMasks.atSea(table, record);
  }

  private boolean is(String name, int record) {
    return (classes.word(record) != -1 && classes.isSet("sar_" + name, record))
        || (status.word(record) != -1 && status.isSet("surf_type_class_" + name, record));
  }
}
