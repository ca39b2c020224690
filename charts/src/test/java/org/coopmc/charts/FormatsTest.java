package org.coopmc.charts;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDResources;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Document;

class FormatsTest {
  private static final String TITLE = "Diffusion of S₀ (µm²/s), first";

  @Test
  void thePdfIsAColumnWideAndItsTextIsInAnEmbeddedFont() throws IOException {
    try (PDDocument pdf = Loader.loadPDF(figure(TITLE).pdf())) {
      assertThat(pdf.getVersion()).isLessThanOrEqualTo(1.5f);
      assertThat(pdf.getPage(0).getMediaBox().getWidth()).isCloseTo(3.5f * 72, within(0.01f));
      PDResources resources = pdf.getPage(0).getResources();
      assertThat(resources.getXObjectNames()).isEmpty();
      assertThat(resources.getFontNames())
          .singleElement()
          .satisfies(name -> assertThat(resources.getFont(name).isEmbedded()).isTrue());
      assertThat(new PDFTextStripper().getText(pdf).replaceAll("\\s", ""))
          .contains("DiffusionofS0(µm2/s),first");
    }
  }

  /**
   * PDFBox's own renderer is the outside witness. Squares of 12 pixels forgive its antialiasing.
   */
  @Test
  void thePngShowsWhatThePdfDoes() throws IOException {
    BufferedImage png = ImageIO.read(new ByteArrayInputStream(figure(TITLE).png()));
    assertThat(png.getWidth()).isEqualTo(1260);
    try (PDDocument pdf = Loader.loadPDF(figure(TITLE).pdf())) {
      BufferedImage rendered = new PDFRenderer(pdf).renderImageWithDPI(0, 360);
      double worst = 0;
      double darkest = 0;
      for (int x = 0; x + 13 < png.getWidth(); x += 12) {
        for (int y = 0; y + 13 < png.getHeight(); y += 12) {
          worst = Math.max(worst, Math.abs(ink(png, x, y) - ink(rendered, x, y)));
          darkest = Math.max(darkest, ink(png, x, y));
        }
      }
      assertThat(darkest).isGreaterThan(0.5);
      assertThat(worst).isLessThan(0.12);
    }
  }

  @Test
  void anyTextIsDrawnAndStaysText() throws Exception {
    Figure figure = figure("<a b=\"&\">\1\ud800 誤り 😀 e\u0301").withDescription("\"<\uffff");
    assertThat(figure.missingCharacters()).isEqualTo("誤り😀");
    Document svg =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(new ByteArrayInputStream(figure.svg().getBytes(UTF_8)));
    assertThat(svg.getDocumentElement().getTextContent()).contains("<a b=\"&\"> 誤り 😀 é");
    assertThat(svg.getElementsByTagName("a").getLength()).isZero();
    assertThat(figure.png()).isNotEqualTo(figure("<a b=\"&\"> é").png());
    try (PDDocument pdf = Loader.loadPDF(figure.pdf())) {
      assertThat(new PDFTextStripper().getText(pdf)).contains("□□ □ é");
    }
  }

  /** Servers and containers often lack fonts. */
  @Test
  @EnabledOnOs(OS.LINUX)
  void aMachineWithoutFontsWritesTheSameBytesAndNothingElse(@TempDir Path folder) throws Exception {
    Path noFonts = Files.writeString(folder.resolve("fonts.conf"), "<fontconfig></fontconfig>");
    Path home = Files.createDirectory(folder.resolve("home"));
    ProcessBuilder builder =
        new ProcessBuilder(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-Duser.home=" + home,
            "-Duser.timezone=Asia/Kolkata",
            "-Duser.language=ar",
            "-cp",
            System.getProperty("java.class.path"),
            FormatsTest.class.getName(),
            folder.toString());
    builder.redirectErrorStream(true).environment().put("FONTCONFIG_FILE", noFonts.toString());
    Process process = builder.start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).as(output).isZero();
    assertThat(output).doesNotContainIgnoringCase("font");
    assertThat(home).as("a font cache would be here").isEmptyDirectory();
    assertThat(folder.resolve("svg")).content(UTF_8).isEqualTo(figure(TITLE).svg());
    assertThat(folder.resolve("png")).hasBinaryContent(figure(TITLE).png());
    assertThat(folder.resolve("pdf")).hasBinaryContent(figure(TITLE).pdf());
  }

  /** Writes the three files to the folder named. */
  public static void main(String[] args) throws IOException {
    Figure figure = figure(TITLE);
    Files.writeString(Path.of(args[0], "svg"), figure.svg());
    Files.write(Path.of(args[0], "png"), figure.png());
    Files.write(Path.of(args[0], "pdf"), figure.pdf());
  }

  private static Figure figure(String title) {
    double[] x = {1, 2, 3};
    double[] y = {1e-1, 1e-4, 1e-5};
    List<Series> series =
        List.of(
            Series.band(Pen.number(0), x, new double[] {5e-2, 5e-5, 1e-6}, y),
            Series.line(Pen.number(1), x, y).named("a curve"),
            Series.filled(Pen.PLAIN, x, y).named("a curve"));
    return Figure.of(List.of(Panel.of(Scale.linear(title), Scale.logarithmic("up"), series)));
  }

  /** Returns the mean darkness of a square, from 0 to 1. */
  private static double ink(BufferedImage image, int left, int top) {
    double sum = 0;
    for (int rgb : image.getRGB(left, top, 12, 12, null, 0, 12)) {
      sum += 1 - new Color(rgb).getGreen() / 255.0;
    }
    return sum / 144;
  }
}
