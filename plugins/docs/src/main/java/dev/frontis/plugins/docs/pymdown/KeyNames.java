package dev.frontis.plugins.docs.pymdown;

import dev.frontis.api.text.Slugs;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The names of the keys of a keyboard and the buttons of a mouse, and what is printed on them. */
final class KeyNames {
  /** A name, then any label after "=", then its other names after commas. */
  private static final String KEYS =
      """
      alt alt-graph=AltGr,altgr command=Cmd,cmd control=Ctrl,ctrl function=Fn,fn meta option,opt
      shift super windows=Win,win
      arrow-up=Up,up arrow-down=Down,down arrow-left=Left,left arrow-right=Right,right
      page-up,pg-up,prior page-down,pg-dn,page-dn,next home end
      space,spc tab,tabulator backtab=Back~Tab,bktab enter,return escape=Esc,esc
      backspace,back,bksp delete=Del,del insert=Ins,ins clear,clr break,cancel
      caps-lock,cplk,capital scroll-lock,scroll print-screen,prtsc context-menu=Menu,menu,apps
      backslash=\\ bar=|,pipe slash=/ grave=`,grave-accent tilde=~ underscore=_ colon=: semicolon=;
      comma=, period=. equal== plus=+ minus=-,hyphen exclam=!,exclamation question=?,question-mark
      less=<,lt,less-than greater=>,gt,greater-than single-quote=' double-quote=",dblquote
      brace-left={,open-brace brace-right=},close-brace
      bracket-left=[,open-bracket bracket-right=],close-bracket
      num-plus=Num~+,add num-minus=Num~-,subtract num-asterisk=Num~*,multiply num-slash=Num~/,divide
      num-equal=Num~= num-separator=Num~.,decimal,separator num-delete=Num~Del,num-del
      num-clear num-enter num-lock,numlk
      browser-back browser-forward,forward browser-home browser-stop browser-search,search
      browser-refresh,refresh browser-favorites,favorites
      media,launch-media media-play=Play,play media-pause=Pause,pause media-stop=Stop,stop
      media-play-pause=Play/Pause,play-pause media-next-track=Next~Track,next-track
      media-prev-track=Previous~Track,prev-track
      volume-up,vol-up volume-down,vol-down volume-mute=Mute,mute,vol-mute
      mail,launch-mail copy eject fingerprint help power print reset select sleep zoom
      left-button,lbutton middle-button,mbutton right-button,rbutton
      x-button1=X~Button~1,xbutton1 x-button2=X~Button~2,xbutton2
      """;

  private static final Map<String, String> LABELS = new HashMap<>();
  private static final Map<String, String> CANONICAL = new HashMap<>();

  static {
    for (String entry : KEYS.strip().split("\\s", -1)) {
      int sign = entry.indexOf('=');
      // A label has at least one character, which may be a comma.
      int end = (entry + ",").indexOf(',', sign < 0 ? 0 : sign + 2);
      String name = entry.substring(0, sign < 0 ? end : sign);
      String label = sign < 0 ? Slugs.titleize(name) : entry.substring(sign + 1, end);
      LABELS.put(name, label.length() > 1 ? label.replace('~', ' ') : label);
      for (String other : entry.substring(end).split(",", -1)) {
        CANONICAL.put(other, name);
      }
    }
    for (String spelling :
        "alt command cmd control ctrl meta option opt shift super windows win".split(" ", -1)) {
      addSides(spelling, canonical(spelling));
    }
  }

  private KeyNames() {}

  private static void addSides(String spelling, String modifier) {
    for (String side : List.of("left", "right")) {
      String name = side + "-" + modifier;
      String label = modifier.equals("command") ? "Command" : LABELS.get(modifier);
      LABELS.put(name, Slugs.titleize(side) + " " + label);
      CANONICAL.put(side + "-" + spelling, name);
      CANONICAL.put(side.charAt(0) + spelling, name);
    }
  }

  static String canonical(String name) {
    return CANONICAL.getOrDefault(name, name);
  }

  /** Returns the label of a key by its canonical name, or "" if there is no such key. */
  static String label(String name) {
    if (name.matches("[a-z0-9]|f(?:[1-9]|1\\d|2[0-4])")) {
      return name.toUpperCase(Locale.ROOT);
    }
    return name.matches("num\\d") ? "Num " + name.charAt(3) : LABELS.getOrDefault(name, "");
  }
}
