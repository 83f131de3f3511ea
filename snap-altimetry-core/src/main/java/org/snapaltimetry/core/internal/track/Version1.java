package org.snapaltimetry.core.internal.track;

import org.snapaltimetry.core.BurstWindow;
import org.snapaltimetry.core.Concern;
import org.snapaltimetry.core.EchoLayout;
import org.snapaltimetry.core.Header;
import org.snapaltimetry.core.Level;
import org.snapaltimetry.core.Mission;
import org.snapaltimetry.core.internal.burst.SralBursts;
import org.snapaltimetry.core.options.Step;

/**
 * Brings a header of format version 1, which release 1.0.0 wrote, up to date. That release took
 * Sentinel-3's bursts to refer to gate 43, and knew nothing of how the agency's baselines differ.
 */
final class Version1 {
  private static final String SOFTWARE = Software.NAME + " 1.0.0";

  private Version1() {}

  static Header migrate(Header stored) {
    Header header = History.completed(stored, SOFTWARE);
    if (header.note(Header.PRODUCT_TYPE).orElse("").equals("SIR_LRM_1B")
        && header.note(Header.BASELINE).orElse("").equals("D")) {
      return header.with(
          Concern.WRONG_SIGMA0,
          SOFTWARE
              + " left ESA's power fault in this LRM of Baseline D, so sigma0 is low, by 1.6 dB in"
              + " 2020. Process ESA's L1b again");
    }
    // A track without a product type came from no reader, and has its maker's conventions.
    if (header.instrument().mission() == Mission.CRYOSAT_2
        || header.note(Header.PRODUCT_TYPE).isEmpty()
        || SralBursts.isEarlySimulation(header.note(Header.INPUT).orElse(""))) {
      return header;
    }
    if (header.level() == Level.L2) {

      return isFromBursts(header)
          ? header.with(Concern.EARLY_GATE, SOFTWARE + " made this L2 from Sentinel-3 bursts")
          : withSeaIceFaults(header);
    }
    return isFromBursts(header)
        ? noted(SralBursts.inFftOrder(header), "the reference gate is one gate later")
        : withSeaIceSample(asTheAgencyMadeThem(header));
  }

  /** Of the waveforms that were read, only DeDop's have the zeros left out of their mean. */
  private static boolean isFromBursts(Header header) {
    return header.level() == Level.L1A
        || header.note(Step.DELAY_DOPPLER.noteName()).isPresent()
        || header.note(Step.RDSAR.noteName()).isPresent()
        || !header.layout().zerosIncluded();
  }

  private static Header withSeaIceFaults(Header l2) {
    if (!SralWaveforms.isForSeaIce(l2.note(Header.PRODUCT_TYPE).orElseThrow())
        || !Provenance.isRetracked(l2)
        || l2.layout().isPulseLimited()) {
      return l2;
    }
    String again = " of these sea-ice waveforms. Process the agency's product again";
    Header header = l2.with(Concern.WRONG_WAVES, SOFTWARE + " left out the Hamming window" + again);
    return hasEarlySample(l2)
        ? header.with(Concern.WRONG_HEIGHTS, SOFTWARE + " mistook the reference sample" + again)
        : header;
  }

  /** That release took sample 86 for all padded waveforms. */
  private static boolean hasEarlySample(Header header) {
    return SralWaveforms.isForSeaIce(header.note(Header.PRODUCT_TYPE).orElseThrow())
        && header.layout().zeroPadding() == 2
        && header.layout().referenceGate() < SralWaveforms.SEA_ICE_REFERENCE;
  }

  private static Header withSeaIceSample(Header header) {
    return hasEarlySample(header)
        ? noted(
            header.processedTo(
                header.level(), header.layout().withReferenceGate(SralWaveforms.SEA_ICE_REFERENCE)),
            "the reference sample is that of sea ice")
        : header;
  }

  private static Header asTheAgencyMadeThem(Header header) {
    EchoLayout layout = header.layout();
    String type = header.note(Header.PRODUCT_TYPE).orElseThrow();
    if (layout.isPulseLimited()) {
      return header;
    }
    if (SralWaveforms.isWalkCorrected(
        header.note(Header.INPUT).orElse(""), type, header.note(Header.BASELINE).orElse(""))) {
      return noted(
          header.processedTo(header.level(), layout.withRangeWalk(false)),
          "the waveforms have no range walk");
    }
    // The warning shows that the product listed no window of its own.
    String unstated = "this Land product does not state its burst window";
    BurstWindow window = SralWaveforms.window(type);
    if (window != BurstWindow.NONE
        && header.warnings().stream().anyMatch(warning -> warning.startsWith(unstated))) {
      return noted(
          header
              .processedTo(header.level(), layout.withWindow(window))
              .withFindings(
                  header.findings().stream()
                      .filter(f -> !f.warning().startsWith(unstated))
                      .toList()),
          "the burst window is " + window);
    }
    return header;
  }

  private static Header noted(Header header, String change) {
    return History.add(header, Software.title(), "migrated from format version 1: " + change);
  }
}
