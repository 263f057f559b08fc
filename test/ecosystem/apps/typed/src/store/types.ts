export interface Address {
  street: string
  city: string
}

export enum Role {
  Guest = 'guest',
  Admin = 'admin',
}
