public class Backwards implements LiquidFilter {
  @Override
  public String name() {
    return "backwards";
  }

  @Override
  public Object apply(Object input, List<Object> arguments, Context context) {
    return new StringBuilder(String.valueOf(input)).reverse().toString();
  }
}
