package org.unseen.cli;

import java.awt.AWTError;
import java.awt.HeadlessException;
import javax.swing.JFrame;
import javax.swing.JOptionPane;
import javax.swing.JTextField;

/** Stands in for the terminal that an application has not: it shows the address, and can quit. */
final class ServerWindow {
  private static final String[] BUTTONS = {"Open the page", "Quit"};

  private ServerWindow() {}

  /** Returns true once the user has quit, or false at once where no window can be shown. */
  static boolean show(String address, Runnable open) {
    JFrame owner;
    try {
      owner = new JFrame("Unseen");
    } catch (HeadlessException | AWTError | UnsatisfiedLinkError e) {
      return false;
    }
    // A dialog has a place in the task bar only through a visible owner.
    owner.setUndecorated(true);
    owner.setLocationRelativeTo(null);
    owner.setVisible(true);
    JTextField field = new JTextField(address);
    field.setEditable(false);
    Object[] message = {"Unseen is running in your browser. Keep this address to yourself.", field};
    while (JOptionPane.showOptionDialog(
            owner,
            message,
            "Unseen",
            JOptionPane.DEFAULT_OPTION,
            JOptionPane.PLAIN_MESSAGE,
            null,
            BUTTONS,
            BUTTONS[0])
        == 0) {
      open.run();
    }
    owner.dispose();
    return true;
  }
}
