// Expect: failed
// The last party has arrived before the phase advances.
void main() {
    var phaser = new Phaser(1);
    new Thread(phaser::arrive).start();
    assert phaser.getUnarrivedParties() == 1;
}
