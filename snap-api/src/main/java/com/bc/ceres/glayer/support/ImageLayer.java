package com.bc.ceres.glayer.support;

public class ImageLayer {
  private ImageLayer() {}
}
